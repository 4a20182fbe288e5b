import type {VFile} from 'vfile'
import {placeOf} from 'yamd-format/internal'
import type {Config} from './config.js'

/** The `source` of the command's own messages. */
export const source = 'yamd-cli'

/** How a message about removed markup ends. `check` puts its own advice there. */
export const unsafeAdvice = ': pass `--unsafe` to keep it, if you trust it'

/** What messages call standard input. */
export const stdinPath = '<stdin>'

/** One line for each message, in source order and in the form that editors and CI logs link to the place. */
export function formatMessages(file: VFile): string[] {
  return sortMessages(file).map(({line, column, fatal, reason, ruleId}) => {
    const place = [file.path, line, column].filter((part) => part !== undefined).join(':')
    const text = reason.trim().replace(/\s*\n\s*/g, ' ')
    return `${place}: ${fatal ? 'error' : 'warning'}: ${text}${ruleId ? ` [${ruleId}]` : ''}`
  })
}

export function sortMessages(file: VFile): VFile['messages'] {
  return file.messages.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}

export function hasError(file: VFile): boolean {
  return file.messages.some((message) => message.fatal)
}

/** Whether rendering `file` fails the call. */
export function failsRendering(file: VFile, {options}: Config): boolean {
  return options.report === 'strict' ? file.messages.length > 0 : hasError(file)
}

/** Turn what was thrown into a fatal message, unless a plugin did so with `file.fail`. */
export function addError(file: VFile, error: unknown, ruleId: string, reason = describeError(error)): undefined {
  if (file.messages.some((message) => message === error)) return
  file.message(reason, {place: placeOf(error, reason), ruleId, source}).fatal = true
}

/** What went wrong, without a stack trace. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return error instanceof RangeError && /call stack/.test(error.message)
    ? 'The document is nested too deeply'
    : error.message.replace(/^Could not parse (.*) with acorn/, 'MDX expects valid JavaScript in this $1')
}
