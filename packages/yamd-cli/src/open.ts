import {VFile} from 'vfile'
import {type Input, readInput} from './input.js'
import {addError, source, stdinPath} from './report.js'

export interface Opened {
  file: VFile
  input?: Input
}

/** Read a file, or standard input for `-`. If that fails there is no `input`, and `file` has a fatal message. */
export async function openFile(path: string): Promise<Opened> {
  const file = new VFile({path: path === '-' ? stdinPath : path})

  try {
    const input = await readInput(path)
    const {text, warning} = input
    if (warning) file.message(warning.reason, {place: warning.place, ruleId: 'input-encoding', source})
    // The parser would copy the input's line ends into the output.
    file.value = text.replace(/\r\n?/g, '\n')
    return {file, input}
  } catch (error) {
    addError(file, error, 'input-unreadable')
    return {file}
  }
}
