// remark-lint's style rules know neither YAMD nor attribute lists, nor the places where markdown has no other spelling.

import type {Nodes, Parents, Root} from 'mdast'
import type {VFile} from 'vfile'
import {isYamdTree} from 'yamd-feature'
import {rangeOf, textOf} from './source.js'
import {needsAsterisks, type Spellings} from './style.js'

interface Place {
  node: Nodes
  /** The nearest first. */
  ancestors: Nodes[]
  source: string
  /** The whole file. */
  text: string
  spellings: Spellings
}

type Excuse = (place: Place) => boolean

const never: Excuse = () => false

const excuses: Record<string, Excuse> = {
  'blockquote-indentation': ({node}) => !startsOnFirstLine(node),
  'code-block-style': never,
  'emphasis-marker': needsOtherMarker,
  // An info string with a backtick needs tildes.
  'fenced-code-marker': ({source}) => /^~+[^\r\n]*`/.test(source),
  // `#` holds one line only. A list at the end is no closing sequence.
  'heading-style': ({source, spellings}) =>
    source.startsWith('#')
      ? !/\s#+\s*(?:[{<].*)?$/.test(source)
      : spellings.heading === 'any' || /[\r\n][\s\S]+?[\r\n]./.test(source),
  'list-item-bullet-indent': never,
  'list-item-content-indent': ({ancestors}) => ancestors[0]?.attributeLists !== undefined,
  'list-item-indent': ({node}) => !startsOnFirstLine(node),
  'ordered-list-marker-style': followsList,
  'rule-style': isAllowedRule,
  'strong-marker': needsOtherMarker,
  'unordered-list-marker-style': (place) => followsList(place) || looksLikeRule(place)
}

/** Takes back the style messages that no rewriting could satisfy. */
export function excuseUnavoidable(spellings: Spellings): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const text = textOf(file)
    file.messages = file.messages.filter(({ruleId = '', source, ancestors: path = []}) => {
      if (source !== 'remark-lint' || !Object.hasOwn(excuses, ruleId)) return true
      const [node, ...ancestors] = path.toReversed() as Nodes[]
      // The formatter leaves JSX as it is, with the markdown in it.
      if (isYamdTree(tree) || ancestors.some(({type}) => type.startsWith('mdx'))) return false
      return !(node && excuses[ruleId]?.({node, ancestors, source: text.slice(...rangeOf(node)), text, spellings}))
    })
  }
}

function startsOnFirstLine(node: Nodes): boolean {
  const [first] = 'children' in node ? node.children : []
  return first !== undefined && first.type !== 'html' && first.position?.start.line === node.position?.start.line
}

/** Dashes would open front matter at the start of a file. In an item, they may join its bullet or underline its text. */
function isAllowedRule({node, ancestors, source, spellings}: Place): boolean {
  const markers = source.replace(/ [{<].*/s, '')
  if (markers === spellings.rule) return true
  const [parent] = ancestors
  const isInList = ancestors.some(({type}) => type === 'list')
  if (spellings.rule === '---')
    return markers === '***' && (isInList || (parent?.type === 'root' && parent.children[0] === node))
  // `* ***` would be one rule.
  return spellings.rule[0] === spellings.bullet && parent?.type === 'listItem' && parent.children[0] === node
}

function needsOtherMarker(place: Place): boolean {
  return touchesEmphasis(place) || (place.source.startsWith('*') && needsAsterisks(place.node, place.text))
}

/** Nested and adjacent emphasis needs both markers to pair up rightly. */
function touchesEmphasis({node, ancestors}: Place): boolean {
  const [start, end] = rangeOf(node)
  const touches = (other: Nodes): boolean =>
    isEmphasis(other) && (rangeOf(other)[1] === start || rangeOf(other)[0] === end)
  return (
    ancestors.some(isEmphasis) ||
    (node as Parents).children.some(isEmphasis) ||
    (ancestors[0] as Parents).children.some(touches)
  )
}

function isEmphasis(node: Nodes): boolean {
  return node.type === 'emphasis' || node.type === 'strong'
}

/** Two lists in a row stay two only with different markers. */
function followsList({ancestors: [list, parent]}: Place): boolean {
  const siblings: Nodes[] = parent && 'children' in parent ? parent.children : []
  const previous = siblings[siblings.indexOf(list as Nodes) - 1]
  return previous?.type === 'list' && list?.type === 'list' && previous.ordered === list.ordered
}

/** `- - -` would be a rule. */
function looksLikeRule({ancestors}: Place): boolean {
  const [list] = ancestors
  const depth = ancestors.filter(
    (node) => node.type === 'list' && node.position?.start.line === list?.position?.start.line
  ).length
  return depth > 2
}
