import type {Message} from 'mdast-util-yamd-shared'
import type {Point} from 'unist'
import type {VFile} from 'vfile'

/** Puts `messages` on `file`, in source order. */
export function addMessages(file: VFile, messages: Message[]): undefined {
  messages.sort(
    (left, right) => startOf(left).line - startOf(right).line || startOf(left).column - startOf(right).column
  )
  for (const message of messages) {
    const {ruleId, reason, place = startOf(message), fatal = false} = message
    file.message(reason, {place, ruleId, source: 'remark-yamd'}).fatal = fatal
  }
}

function startOf({place}: Message): Point {
  return place && 'start' in place ? place.start : (place ?? {line: 1, column: 1})
}
