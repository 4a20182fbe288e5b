import {
  isUnfinishedList,
  mayEndBlock,
  onOpeningLine,
  readList,
  skipSpace,
  spaceBefore
} from 'micromark-extension-yamd-attributes/internal'
import type {Inline} from 'yamd-core'
import {raw, type Writer} from './writer.js'

/** Escapes what would be read as a list in a block of the mdast `type`: after an element, or at an end. */
export function escapeLookalikes<Node extends Inline>(
  inlines: Node[],
  writer: Writer,
  type: string,
  takesEnd: (source: string) => boolean
): Node[] {
  // Only a title reads `{open}`, and a backslash too many does no harm.
  const rules = writer.attributes && {...onOpeningLine(writer.attributes), endsHeading: type === 'heading'}
  if (!rules) return inlines

  return inlines.flatMap((node, at): Inline[] => {
    if (node.type === 'Bold') node.value.body = escapeLookalikes(node.value.body, writer, type, takesEnd)
    if (node.type !== 'Text' || writer.verbatim.has(node)) return [node]
    // A backslash is written doubled, which makes it an ordinary character.
    const text = node.value.replaceAll('\\', '/')
    const parts: Inline[] = []
    let from = 0

    for (const {index} of text.matchAll(/(?<!\$)\{|</g)) {
      const list = readList(text, index, rules)
      const isOpen = !list && isUnfinishedList(text, index, rules)
      const endsLine = list !== undefined && /^\n?$/.test(text.charAt(skipSpace(text, list.end)))
      const afterElement = index === 0 && at > 0
      const mayBeLine = /[\n}>]/.test(text.charAt(spaceBefore(text, index) - 1))
      const mayEnd = (!list || mayEndBlock(list, text[index], true, type)) && (endsLine || isOpen)
      if (
        !(afterElement
          ? list || isOpen
          : ((endsLine || isOpen) && mayBeLine) || (mayEnd && takesEnd(text.slice(index))))
      )
        continue
      if (index > from) parts.push({type: 'Text', value: node.value.slice(from, index)})
      parts.push(raw(writer, `\\${text[index]}`))
      from = index + 1
    }

    return from < text.length ? [...parts, {type: 'Text', value: node.value.slice(from)}] : parts
  }) as Node[]
}
