// Sätteri makes quotes, dashes and ellipses smart while it parses, so our tree lacks them. To get the very same ones, it
// is asked to parse the text of our blocks, with all markup reduced to commas.

import type {Nodes, Root} from 'mdast'
import {parseWithSatteri} from 'remark-yamd-native/internal'
import type {Features} from 'satteri'
import {walk} from 'yamd-feature'

/** A string in the tree, and the same with only the punctuation that may change. Both have one length. */
interface Piece {
  holder: {value: string} | {alt: string}
  masked: string
}

const plain = /-+|\.+|["']/g
const plainOrSmart = /[-–—]+|[.…]+|["'“”‘’]/g
const mayChange = /["']|--|\.\.\./
/** How such a character is written. An escape or a reference keeps it plain. */
const spelling = /\\[\s\S]|&(?:quot|apos|period|#0*(?:34|39|45|46)|#x0*2[27de]);|["'.-]/gi
const holdsText = /^(?:blockTitle|figureCaption|figure|gallery|heading|leafDirective|paragraph|tableCell)$/

export function punctuate(
  tree: Root,
  text: string,
  smartPunctuation: NonNullable<Features['smartPunctuation']>
): undefined {
  const pieces: Piece[] = []
  const lines: string[] = []

  walk(tree, (node) => {
    if (!holdsText.test(node.type) || !('children' in node)) return true
    const count = pieces.length
    const line = node.children.map(skeletonOf).join('')
    // The letters keep a line from being another block.
    if (mayChange.test(line)) lines.push(`a ${line} a`)
    else pieces.length = count
    return false
  })
  if (lines.length === 0) return

  const parsed = parseWithSatteri(lines.join('\n\n'), {gfm: false, smartPunctuation})
  const smart = (parsed && textIn(parsed).match(plainOrSmart)) ?? []
  if (smart.length !== pieces.reduce((sum, {masked}) => sum + (masked.match(plain)?.length ?? 0), 0)) return
  smart.reverse()
  for (const piece of pieces) replaceIn(piece, () => smart.pop() ?? '')

  function skeletonOf(node: Nodes): string {
    if (node.type === 'text') return add(node, node.value, sourceOf(node))
    if (node.type === 'break') return ' '
    if ('alt' in node && node.alt) return `,${add(node as {alt: string}, node.alt, '')})`
    if (!('children' in node) || isAddress(node))
      return node.type === 'link' || node.type === 'textDirective' ? 'a' : ','
    const [open, close] = node.type === 'textDirective' ? [',a', ''] : [',', node.type.startsWith('link') ? ')' : ',']
    return open + node.children.map(skeletonOf).join('') + close
  }

  function add(holder: Piece['holder'], value: string, source: string): string {
    const kept = [...source.matchAll(spelling)]
      .filter(([match]) => !/^\\[^"'.-]/.test(match))
      .map(([match]) => match.length > 1)
    let index = 0
    const masked = value
      .replace(/["'.-]/g, (character) => (kept[index++] ? ',' : character))
      .replace(/[!#-&*+:<=>@[\\^_`{|}~–—…“”‘’]/g, ',')
      .replace(/[\]\r\n\0]/g, (character) => (character === ']' ? ')' : ' '))
    pieces.push({holder, masked})
    return masked
  }

  function sourceOf({position}: Nodes): string {
    return position ? text.slice(position.start.offset, position.end.offset) : ''
  }
}

function isAddress(node: Nodes): boolean {
  const [only, other] = node.type === 'link' ? node.children : []
  return (
    node.type === 'link' &&
    only?.type === 'text' &&
    !other &&
    /:\/\/|^www\.|@/.test(only.value) &&
    node.url.endsWith(only.value)
  )
}

function replaceIn({holder, masked}: Piece, next: () => string): undefined {
  const value = 'alt' in holder ? holder.alt : holder.value
  let result = ''
  let from = 0
  for (const {0: match, index} of masked.matchAll(plain)) {
    result += value.slice(from, index) + next()
    from = index + match.length
  }
  Object.assign(holder, {['alt' in holder ? 'alt' : 'value']: result + value.slice(from)})
}

function textIn(node: Nodes): string {
  return 'children' in node ? node.children.map(textIn).join('') : 'value' in node ? node.value : ''
}
