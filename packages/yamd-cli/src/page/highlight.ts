import type {Element, ElementContent, Root} from 'hast'
import type {BundledLanguage, ThemedToken} from 'shiki'
import {visit} from 'unist-util-visit'

interface Block {
  pre: Element
  code: Element
  language: string
}

const themes = {light: 'github-light-high-contrast', dark: 'github-dark-default'} as const

// The themes' comments are too faint on a marked line.
const colorReplacements = {[themes.light]: {'#66707b': '#57606a'}, [themes.dark]: {'#8b949e': '#9da7b3'}}

/** Colour the code blocks whose language Shiki knows. It keeps their attributes, and `rehypeYamd` then marks the lines. */
export async function highlightCode(tree: Root): Promise<undefined> {
  const blocks = findBlocks(tree)
  if (blocks.length === 0) return

  // Shiki is slow to load. It loads each grammar at its first use.
  const {bundledLanguages, codeToTokens, stringifyTokenStyle} = await import('shiki')

  const toSpan = ({content, htmlStyle = {}}: ThemedToken): Element =>
    span({style: stringifyTokenStyle(htmlStyle)}, [{type: 'text', value: content}])

  for (const {pre, code, language} of blocks) {
    if (!Object.hasOwn(bundledLanguages, language)) continue

    const {tokens} = await codeToTokens(textOf(code), {
      lang: language as BundledLanguage,
      themes,
      colorReplacements,
      defaultColor: false,
      // The default is so short that a busy machine would colour differently.
      tokenizeTimeLimit: 5000
    })

    pre.properties.className = [...classesOf(pre), 'shiki']
    code.children = tokens.flatMap((line, index): ElementContent[] => {
      const content = line.map(toSpan)
      return index === 0 ? content : [{type: 'text', value: '\n'}, ...content]
    })
  }
}

function findBlocks(tree: Root): Block[] {
  const blocks: Block[] = []

  visit(tree, 'element', (code, _, pre) => {
    if (code.tagName !== 'code' || pre?.type !== 'element' || pre.tagName !== 'pre') return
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

function span(properties: Element['properties'], children: ElementContent[]): Element {
  return {type: 'element', tagName: 'span', properties, children}
}
