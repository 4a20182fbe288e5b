import type {Point} from 'unist'
import type {VFile} from 'vfile'
import type {Message} from 'yamd-feature'
import type {Settings} from './settings.js'

declare const console: Record<'error' | 'warn', (line: string) => unknown>

/** Puts `messages` on `file`, in source order, and prints or throws them as `report` says. */
export function addMessages(file: VFile, messages: Message[], report: Settings['report']): undefined {
  messages.sort(
    (left, right) => startOf(left).line - startOf(right).line || startOf(left).column - startOf(right).column
  )
  let failure: Error | undefined

  for (const message of messages) {
    const {ruleId, reason, place = startOf(message), fatal = false} = message
    const added = file.message(reason, {place, ruleId, source: 'remark-yamd'})
    added.fatal = fatal
    if (report === 'file') continue

    const text = describeMessage(file.path, message)
    if (report !== 'throw' || !fatal) console[fatal ? 'error' : 'warn'](text)
    // Hosts show an error's `message` alone, so that names the place too.
    if (report === 'strict' || (report === 'throw' && fatal)) failure ??= Object.assign(added, {message: text})
  }

  if (failure) throw failure
}

/** One line, in the form that editors link to the place. It quotes the document, which must not steer a terminal. */
export function describeMessage(path: string | undefined, message: Message): string {
  const {line, column} = startOf(message)
  const place = [path, line, column].filter(Boolean).join(':')
  const text = `${place}: ${message.fatal ? 'error' : 'warning'}: ${message.reason} [${message.ruleId}]`
  return text.replace(/\p{Cc}/gu, ' ')
}

function startOf({place}: Message): Point {
  return place && 'start' in place ? place.start : (place ?? {line: 1, column: 1})
}
