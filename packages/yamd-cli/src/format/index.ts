import type {VFile} from 'vfile'
import {startBatch} from '../batch.js'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles} from '../find.js'
import type {Opened} from '../open.js'
import {printError, printExactly} from '../output.js'
import {addError, formatMessages, hasError} from '../report.js'
import {encode, replaceFile} from '../write.js'
import {createFormatter, type Formatter} from './text.js'

/** `yamd format`. */
export async function format(call: Call, config: Config): Promise<boolean> {
  const {found, failures} = findFiles(call.paths)
  await printError(failures.flatMap(formatMessages))
  const batch = await startBatch(found, config)
  const formatText = createFormatter(batch.config, call.check)
  let good = failures.length === 0

  for (const path of found) {
    const file = await formatFile(path, await batch.open(path), formatText, call.check)
    await printError(formatMessages(file))
    if (hasError(file)) good = false
  }

  return good
}

async function formatFile(
  path: string,
  {file, input}: Opened,
  formatText: Formatter,
  onlyCheck: boolean
): Promise<VFile> {
  if (!input) return file
  const result = await formatText(input.text, file.path)
  const {text = input.text} = result
  file.messages.push(...result.file.messages)

  try {
    const bytes = await encode(text, input)
    if (onlyCheck) {
      if (text !== input.text) addError(file, 'Not formatted: run `yamd format`', 'format-needed')
    } else if (path === '-') await printExactly(bytes)
    else if (text !== input.text) await replaceFile(path, bytes)
  } catch (error) {
    addError(file, error, 'output-failed')
  }

  return file
}
