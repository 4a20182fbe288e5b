import type {Element, ElementContent, Root} from 'hast'
import {visit} from 'unist-util-visit'
import type {Token} from './shiki.js'

/** How many characters of code are coloured in one document. A block that does not fit stays plain. */
const maxLength = 100_000

/** Colour code blocks in place. They keep their attributes, and `rehypeYamd` then marks their lines. */
export function rehypeCodeColors(): (tree: Root) => Promise<void> {
  return async (tree) => {
    const blocks: Element[] = []
    let room = maxLength
    visit(tree, {type: 'element', tagName: 'pre'}, (pre) => void blocks.push(pre))

    for (const pre of blocks) {
      const [code] = pre.children
      if (code?.type !== 'element') continue
      const [text] = code.children
      const language = classesOf(code).find((name) => name.startsWith('language-'))
      if (!language || text?.type !== 'text' || text.value.length > room) continue

      // A document without code does not wait for Shiki.
      const {tokenize} = await import('./shiki.js')
      const lines = await tokenize(text.value, language.slice('language-'.length).toLowerCase())
      if (!lines) continue

      room -= text.value.length
      pre.properties.className = [...classesOf(pre), 'shiki']
      code.children = lines.flatMap((line): ElementContent[] => [toText('\n'), ...line.map(toSpan)]).slice(1)
    }
  }
}

function classesOf(element: Element): string[] {
  return [element.properties.className ?? []].flat().map(String)
}

function toSpan({content, style}: Token): ElementContent {
  return {type: 'element', tagName: 'span', properties: {style}, children: [toText(content)]}
}

function toText(value: string): ElementContent {
  return {type: 'text', value}
}
