import type {Root} from 'mdast'
import type {Point, Position} from 'unist'

/** Something that the author should know, in the shape of a vfile message. */
export interface Message {
  ruleId: string
  reason: string
  place: Point | Position | undefined
  fatal?: boolean
}

export type Report = (message: Message) => unknown

declare module 'mdast' {
  interface RootData {
    /** What came up while parsing. A parser has no file to report to, so these wait here for a transform. */
    yamdMessages?: Message[]
  }
}

export function reportOnTree(tree: Root, message: Message): undefined {
  tree.data ??= {}
  tree.data.yamdMessages ??= []
  tree.data.yamdMessages.push(message)
}

/** Removes the messages that parsing left on `tree`, and returns them. */
export function takeMessages(tree: Root): Message[] {
  if (!tree.data?.yamdMessages) return []
  const {yamdMessages, ...rest} = tree.data
  if (Object.keys(rest).length > 0) tree.data = rest
  else delete tree.data
  return yamdMessages
}
