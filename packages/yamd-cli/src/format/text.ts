import {VFile} from 'vfile'
import {createFormatter as createThrowingFormatter, type Formatter} from 'yamd-format/internal'
import type {Config} from '../config.js'
import {addError, describeError} from '../report.js'

export type {Formatter}

/** A formatter that never throws: what it cannot parse gets a fatal message. */
export function createFormatter(config: Config, onlyCheck = false): Formatter {
  const formatText = createThrowingFormatter(config, onlyCheck)

  return (text, path) =>
    formatText(text, path).catch((error: unknown) => {
      const file = new VFile({path, value: text})
      addError(file, error, 'format-refused', `Not formatted: ${describeError(error)}`)
      return {file}
    })
}
