import type {Code, Heading, Nodes} from 'mdast'
import {mayHaveLists, mayHaveReferences, readList} from 'micromark-extension-yamd-attributes/internal'
import {type NativeHints, shift, trimEnd} from 'yamd-feature'
import {infoOf, needsReading, readFence} from './fence.js'
import {attach} from './owners.js'
import type {AttributeList, SyntaxOptions} from './types.js'

/** Some sites end every heading with an attribute list. Where no markup comes near that, it needs no tokenizer. */
const plainList = /(?<=[^\s#\\] )\{[\p{L}\d #.="-]{1,200}\}$/u

export function attributesForNative(options: SyntaxOptions): NativeHints {
  return {
    // The look ahead for a reference's name reads every line.
    needsFile: mayHaveReferences,
    needsBlock,
    finish: (block, line) => (block.type === 'code' ? finishCode(block, line) : finishHeading(block, line))
  }

  function needsBlock(markup: string, block: Nodes): boolean {
    if (block.type === 'code' || block.type === 'html') return false
    const list = block.type === 'heading' ? endListOf(block, markup) : undefined
    return mayHaveLists(list ? markup.slice(0, -list.source.length) : markup)
  }

  function finishCode(code: Code, line: string): undefined {
    const info = infoOf(line)
    const start = code.position && shift(code.position.start, line.length - info.length)
    if (needsReading(info)) readFence(code, info, start, options)
  }

  function finishHeading(heading: Heading, line: string): undefined {
    const list = endListOf(heading, line)
    if (!list) return
    trimEnd(heading.children, list.source.length + 1)
    attach(heading, [list])
  }

  function endListOf({children, position}: Heading, line: string): AttributeList | undefined {
    const source = line.endsWith('}') ? plainList.exec(line)?.[0] : undefined
    const last = children.at(-1)
    if (!source || !position || position.start.line !== position.end.line) return
    if (last?.type !== 'text' || !last.value.endsWith(` ${source}`)) return
    const match = readList(source, 0, options)
    const place = {start: shift(position.end, -source.length), end: shift(position.end, 0)}
    return match?.end === source.length ? {source, items: match.items, place: 'end', position: place} : undefined
  }
}
