import type {VFile} from 'vfile'

/** The `source` of the command's own messages. */
export const source = 'yamd-cli'

/** What messages call standard input. */
export const stdinPath = '<stdin>'

/** One line for each message, in source order and in the form that editors and CI logs link to the place. */
export function formatMessages(file: VFile): string[] {
  return file.messages
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
    .map(({line, column, fatal, reason, ruleId}) => {
      const place = [file.path, line, column].filter((part) => part !== undefined).join(':')
      const text = reason.trim().replace(/\s*\n\s*/g, ' ')
      return `${place}: ${fatal ? 'error' : 'warning'}: ${text}${ruleId ? ` [${ruleId}]` : ''}`
    })
}

/** What went wrong, without a stack trace. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return error instanceof RangeError && /call stack/.test(error.message)
    ? 'The document is nested too deeply'
    : error.message
}
