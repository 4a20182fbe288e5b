import type {VFile} from 'vfile'

type Message = VFile['messages'][number]

/** MDX's syntax errors know their place, or name it. */
export function placeOf(error: unknown, reason: string): Message['place'] {
  const [, line, column] = /\((\d+):(\d+)-\d+:\d+\)/.exec(reason) ?? []
  const named = line ? {line: Number(line), column: Number(column)} : undefined
  return (error as Partial<Message> | undefined)?.place ?? named
}

/** An error with a line and a column. A fault of the whole text is at its start. */
export function toPlacedError(cause: unknown): Error & {line: number; column: number} {
  const reason = cause instanceof Error ? cause.message : String(cause)
  const place = placeOf(cause, reason) ?? {line: 1, column: 1}
  const {line, column} = 'start' in place ? place.start : place
  return Object.assign(new Error(reason, {cause}), {line, column})
}
