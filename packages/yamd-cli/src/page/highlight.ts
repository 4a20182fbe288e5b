import type {Element, ElementContent, Root} from 'hast'
import {walkHtml} from '../walk-html.js'
import type {Token} from './colors.js'
import {textElement} from './elements.js'

interface Block {
  pre: Element
  code: Element
  language: string
}

/** Colour the code blocks whose language Shiki knows. It keeps their attributes, and `rehypeYamd` then marks the lines. */
export async function highlightCode(tree: Root): Promise<undefined> {
  const blocks = findBlocks(tree)
  if (blocks.length === 0) return

  // Shiki is slow to load. It loads each grammar at its first use.
  const {colorLines} = await import('./colors.js')

  for (const {pre, code, language} of blocks) {
    const lines = await colorLines(textOf(code), language)
    if (!lines) continue

    pre.properties.className = [...classesOf(pre), 'shiki']
    code.children = lines.flatMap((line, index): ElementContent[] => {
      const content = line.map(toSpan)
      return index === 0 ? content : [{type: 'text', value: '\n'}, ...content]
    })
  }
}

function findBlocks(tree: Root): Block[] {
  const blocks: Block[] = []

  walkHtml(tree, (code, pre) => {
    if (code.type !== 'element' || code.tagName !== 'code' || pre?.type !== 'element' || pre.tagName !== 'pre') return
    const name = classesOf(code).find((name) => name.startsWith('language-'))
    if (name && isPlain(code)) blocks.push({pre, code, language: name.slice('language-'.length).toLowerCase()})
  })

  return blocks
}

/** Code in raw HTML may have markup of its own, which must stay. */
function isPlain(code: Element): boolean {
  return code.children.every(({type}) => type === 'text')
}

function classesOf({properties: {className}}: Element): string[] {
  return Array.isArray(className) ? className.map(String) : []
}

function textOf(node: ElementContent): string {
  return 'children' in node ? node.children.map(textOf).join('') : node.value
}

function toSpan({content, style}: Token): Element {
  return textElement('span', content, {style})
}
