import type {VFile} from 'vfile'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles} from '../find.js'
import {openFile} from '../open.js'
import {printError, printExactly} from '../output.js'
import {addError, formatMessages, hasError} from '../report.js'
import {encode, replaceFile} from '../write.js'
import {formatText} from './text.js'

/** `yamd format`. */
export async function format(call: Call, config: Config): Promise<boolean> {
  const {found, failures} = findFiles(call.paths)
  await printError(failures.flatMap(formatMessages))
  let good = failures.length === 0

  for (const path of found) {
    const file = await formatFile(path, call.check, config)
    await printError(formatMessages(file))
    if (hasError(file)) good = false
  }

  return good
}

async function formatFile(path: string, onlyCheck: boolean, config: Config): Promise<VFile> {
  const {file, input} = await openFile(path)
  if (!input) return file
  const result = await formatText(input.text, file.path, config)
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
