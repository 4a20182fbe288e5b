import type {Nodes, Root} from 'mdast'
import {format, type Options, type Plugin} from 'prettier'
import {flatten} from 'yamd-feature'
import {dedent, linesIn, mask} from './mask.js'
import {hasLineMarks, meaningOf} from './meaning.js'
import {findPieces, type Piece} from './pieces.js'
import {type Read, readFirst} from './read.js'

/** Stands among the plugins while Prettier formats a text for us, which then must not come to us again. */
type Pass = Plugin & {passedText?: string}

/** Each try formats the whole page. After this many, the page is left as it is. */
const mostTries = 12

/** Formats a page that has our syntax, and gives nothing for any other. */
export async function formatPage(text: string, style: Options): Promise<string | undefined> {
  if (style.plugins?.some((plugin) => (plugin as Pass).passedText === text)) return
  const {tree, read} = await readFirst(text, style.parser === 'mdx')
  if (tree.children[0]?.type === 'unparsed') return
  const frozen = new Set<Nodes>()
  const bodies = new Map<number, string[]>()

  for (let tries = 0; tries < mostTries; tries++) {
    const pieces = findPieces(tree, text, frozen)
    if (pieces.length === 0 && !isFragile(tree)) return
    const masked = mask(text, pieces, style.parser === 'mdx')
    const formatted = await masked?.unmask(await withPrettier(masked.text, style), linesOf)
    if (formatted === undefined || formatted === text) break

    // A block whose meaning would change is left as it was written.
    const changed = findChanged(tree, formatted, read)
    if (!changed) return formatted
    // One that changed may have swallowed those after it, so at first only the head of each run is.
    const blamed = tries === 0 ? changed.filter((index, at) => changed[at - 1] !== index - 1) : changed
    if (!freeze(tree, blamed, frozen)) break
  }
  return text

  async function linesOf(piece: Piece, indent: number): Promise<string[]> {
    if (piece.kind !== 'indented') return linesIn(text, piece)
    const printWidth = Math.max((style.printWidth ?? 80) - indent - 4, 1)
    const lines = bodies.get(piece.start) ?? (await formatIndented(linesIn(text, piece), {...style, printWidth}))
    bodies.set(piece.start, lines)
    return lines
  }
}

/** Whether Prettier may change a page that has no piece. It reads an older MDX, and takes a tag out of its item or paragraph. */
function isFragile(tree: Root): boolean {
  return flatten(tree).some(({node, parent}) => {
    if (node.type === 'mdxJsxFlowElement') return parent?.type === 'listItem'
    if (node.type === 'mdxJsxTextElement') return node.position?.start.column === 1 && parent?.children[0] !== node
    return hasLineMarks(node)
  })
}

/** Prettier would take the body of `!!! note` for code or for more of that line, so it gets it as a page of its own. */
async function formatIndented([opening = '', ...rest]: string[], style: Options): Promise<string[]> {
  const start = rest.findIndex((line) => line.trim() !== '')
  if (start === -1) return [opening]
  // The empty line keeps a rule from being read as front matter.
  const body = `\n${rest
    .slice(start)
    .map((line) => dedent(line, 4))
    .join('\n')}\n`
  const formatted = (await formatPage(body, style)) ?? (await withPrettier(body, style))
  const lines = formatted.replace(/^\n|\n$/g, '').split('\n')
  return [opening, ...rest.slice(0, start).map(() => ''), ...lines.map((line) => line && `    ${line}`)]
}

/** Formats with Prettier's own parser. Code in the text may be markdown again, and that does come to us. */
function withPrettier(text: string, {plugins = [], ...style}: Options): Promise<string> {
  const pass: Pass = {passedText: text}
  // What Prettier does to a file as a whole, it does to our result.
  const whole = {
    cursorOffset: -1,
    rangeStart: 0,
    rangeEnd: Infinity,
    insertPragma: false,
    requirePragma: false,
    checkIgnorePragma: false
  }
  return format(text, {...style, ...whole, endOfLine: 'lf', plugins: [...plugins, pass]})
}

/** The places of the first blocks of `tree` that mean something else in `formatted`, or nothing if all are the same. */
function findChanged(tree: Root, formatted: string, read: Read): number[] | undefined {
  const before = tree.children.map(meaningOf)
  let after: string[]
  try {
    after = read(formatted).children.map(meaningOf)
  } catch {
    // Prettier reads an older MDX, and may have broken any tag.
    return tree.children.flatMap((block, index) =>
      flatten(block).some(({node}) => node.type.startsWith('mdxJsx')) ? index : []
    )
  }

  const changed: number[] = []
  for (let index = 0, other = 0; index < before.length; index++) {
    // Past a block that has split or joined, the blocks are paired again by the next that is the same.
    const found = after.slice(other, other + (changed.at(-1) === index - 1 ? 20 : 1)).indexOf(before[index] ?? '')
    if (found === -1) changed.push(index)
    else other += found + 1
  }
  return changed.length > 0 ? changed : after.length > before.length ? [before.length - 1] : undefined
}

/** Adds for each changed block its marked code, or else the block, or else those beside it. Tells whether there was one to add. */
function freeze({children}: Root, changed: number[], frozen: Set<Nodes>): boolean {
  const isNew = <Node extends Nodes>(node: Node | undefined): node is Node => node !== undefined && !frozen.has(node)
  const own = changed.flatMap((index) => {
    const block = children[index]
    if (!isNew(block)) return []
    const marked = flatten(block).flatMap(({node}) => (hasLineMarks(node) && isNew(node) ? node : []))
    return marked.length > 0 ? marked : block
  })
  const added =
    own.length > 0 ? own : changed.flatMap((index) => [children[index - 1], children[index + 1]]).filter(isNew)
  for (const node of added) frozen.add(node)
  return added.length > 0
}
