import type {Code, Nodes, Parents, Root, Table} from 'mdast'
import {defaultHandlers, type Handle, type Info, type Options, type State} from 'mdast-util-to-markdown'
import type {ListRules} from 'micromark-extension-yamd-attributes/internal'
import {walk} from 'yamd-feature'
import {currentInfo} from './fence.js'
import {lower, type Verbatim} from './lower.js'
import {isBlockOwner} from './owners.js'
import {listsAt, spellAlone, spellLines, spellReference, spellRun} from './spell.js'
import type {Span, SyntaxOptions} from './types.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    span: 'span'
  }
}

span.peek = (): string => '['

/** Writes lists where they stood, and escapes text that would be read as one. It needs a whole tree, with its root. */
export function attributesToMarkdown(options: SyntaxOptions = {}): Options {
  const handlers = {root, span, attributeReference: spellReference, attributeVerbatim: (node: Verbatim) => node.text}
  return {
    handlers,
    join: [join],
    unsafe: [
      {character: ']', inConstruct: 'span', notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw']},
      // `-{#a}` under text is an underline.
      {atBreak: true, character: '-', after: '\\{#|<#'}
    ]
  }

  /** Other extensions replace the handlers of blocks, so this wraps whichever is in place instead of replacing one. */
  function root(tree: Root, parent: Parents | undefined, state: State, info: Info): string {
    const references = new Set<string>()
    walk(tree, (node) => node.type !== 'attributeReference' || references.add(node.name))
    const rules = {...options, mayLead: (name: string) => references.has(name)}
    const {handle} = state
    state.handle = Object.assign(withLists(handle, rules), handle)
    return defaultHandlers.root(lower(tree, options, rules), parent, state, info)
  }
}

function withLists(handle: Handle, rules: ListRules): Handle {
  return (node: Nodes, parent, state, info) => {
    let value =
      node.type === 'code'
        ? fence(node, (code) => handle(code, parent, state, info), state, rules)
        : handle(node, parent, state, info)
    if (node.type === 'table') value = withRowLists(node, value)
    const lists = node.attributeLists
    if (!lists || node.type === 'listItem') return value

    const end = 'children' in node ? '' : spellRun(listsAt(lists, 'end'))
    const [above, below] = (['above', 'below'] as const).map((place) => spellLines(listsAt(lists, place)))
    const after = spellAlone(listsAt(lists, 'after'), spellLines)
    if (end) value += ` ${end}`
    return (above && `${above}\n`) + value + (below && `\n${below}`) + (after && `\n\n${after}`)
  }
}

function withRowLists({children: [, ...rows]}: Table, value: string): string {
  if (!rows.some((row) => row.attributeLists)) return value
  // The head and the line of dashes come first.
  const ends = ['', '', ...rows.map((row) => spellRun(listsAt(row.attributeLists, 'end')))]
  return value
    .split('\n')
    .map((line, index) => (ends[index] ? `${line} ${ends[index]}` : line))
    .join('\n')
}

/** Writes the info string as it was, unless a plugin has changed what it says. */
function fence(node: Code, write: (node: Code) => string, state: State, rules: ListRules): string {
  const info = currentInfo(node, rules)
  if (info === undefined) return write(node)

  const {options} = state
  state.options = {...options, fences: true, fence: info.includes('`') ? '~' : options.fence}
  const value = write({...node, lang: null, meta: null})
  state.options = options
  const gap = value[0] === info[0] ? ' ' : ''
  return value.replace('\n', () => `${gap}${info}\n`)
}

function span(node: Span, _: Parents | undefined, state: State, info: Info): string {
  if (listsAt(node.attributeLists, 'inline').length === 0) return state.containerPhrasing(node, info)
  const exit = state.enter('span')
  const value = state.containerPhrasing(node, {...info, before: '[', after: ']'})
  exit()
  return `[${value}]`
}

/** A line of lists belongs to the block that it touches, so the empty lines around it matter. */
function join(left: Nodes, right: Nodes, parent: Parents): number | undefined {
  const has = (node: Nodes, place: 'above' | 'after' | 'below'): boolean =>
    node.type !== 'listItem' && listsAt(node.attributeLists, place).length > 0
  const tight = parent.type === 'listItem' && parent.spread === false

  if (has(left, 'after') || (has(right, 'above') && isBlockOwner(left))) return 1
  if (tight && (has(left, 'below') || (has(right, 'above') && left.type === 'definition'))) return 0
  if (right.type !== 'attributeReference') return
  if (left.type === right.type || (tight && left.type === 'definition')) return 0
}
