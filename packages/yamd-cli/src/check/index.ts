import {resolve} from 'node:path'
import type {VFile} from 'vfile'
import {startBatch} from '../batch.js'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles, splitPath} from '../find.js'
import {print, printLines} from '../output.js'
import {addError, formatMessages, sortMessages} from '../report.js'
import {createChecker} from './checker.js'

/** `yamd check`. */
export async function check({paths, json, strict, unsafe}: Call, config: Config): Promise<boolean> {
  const {found, failures: reported} = findFiles(paths)
  const checked = new Set(found.map((path) => resolve(path)))
  const roots = [...new Set(['.', ...paths].map((path) => splitPath(path).folder))]
  const batch = await startBatch(found, config)
  const checkFile = createChecker(batch.config, {site: {roots, has: (path) => checked.has(path)}, strict, unsafe})
  if (!json) await printLines(reported.flatMap(formatMessages))

  for (const path of found) {
    const {file, input} = await batch.open(path)

    try {
      if (input) await checkFile(file)
    } catch (error) {
      addError(file, error, 'check-failed')
    }

    if (file.messages.length > 0) reported.push(file)
    if (!json) await printLines(formatMessages(file))
  }

  if (json) await print(JSON.stringify(reported.flatMap(toRecords)))
  return reported.length === 0
}

function toRecords(file: VFile): object[] {
  return sortMessages(file).map(({line = null, column = null, fatal, reason, ruleId = null, source = null}) => {
    return {path: file.path, line, column, severity: fatal ? 'error' : 'warning', reason, ruleId, source}
  })
}
