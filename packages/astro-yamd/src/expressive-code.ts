// Expressive Code draws titles and most marks itself, so it is told ours in its own words. Its copy button then has the
// code without annotations.

import type {Properties} from 'hast'
import type {Code} from 'mdast'
import {
  addProperties,
  type Block,
  blockClasses,
  decorateLine,
  type Line,
  markCode,
  readFirstNumber,
  readNumbers,
  renumber,
  shownText,
  withoutEscapes
} from 'rehype-yamd/internal'
import type {AttributeList} from 'remark-yamd'

/** What Expressive Code has no word for. */
export interface Leftover {
  lines: Pick<Line, 'marks' | 'words'>[]
  firstNumber?: number | undefined
}

const keys: Partial<Record<string, string>> = {highlight: 'mark', insert: 'ins', remove: 'del'}

// Quotes are matched only to step over them. Braces that touch others are the lines in focus.
const ourSetting =
  /(:(?:no-)?line-numbers(?:=\d+)?|\b(?:hl_lines|linenums|linenos|linenostart)=(?:"[^"]*"|'[^']*'|\[[^[\]]*\]|[\w-]+)|(?<!\S)linenos(?!\S))|(?<=\})(\{[\d\s,-]*\})|"[^"]*"|'[^']*'/gi

/** `changed` is missing if Expressive Code reads all that the fence says. `properties` are for `<pre>`. */
export function forExpressiveCode(
  code: Code,
  lists: AttributeList[],
  {dataTitle, title, ...properties}: Properties
): {changed?: Code; leftover: Leftover; properties: Properties} {
  const ours = [...(code.meta ?? '').matchAll(ourSetting)].flatMap(
    ([, setting, focus]) => setting ?? (focus ? `{}${focus}` : [])
  )
  let meta = withoutOurs(code.meta ?? '')
  const info = ours.join(' ')
  const firstNumber = readFirstNumber(info)
  // Expressive Code drops the empty lines at both ends, and counts without them.
  const source = code.value.replace(/^\s*\n/, '').trimEnd()
  const marked = markCode(`${source}\n`, readNumbers(info), code.lang ?? '', firstNumber !== undefined)
  const textOf = (line: Line): string => shownText(source, line)
  const hasText = (line: Line): boolean => textOf(line).trim() !== ''
  const lines = marked?.slice(marked.findIndex(hasText), marked.findLastIndex(hasText) + 1)
  const ownLists = lists.filter(({source}) => !source.startsWith('title='))
  const leftover = {
    lines: (lines ?? []).map(({marks, words}) => ({marks: marks.filter((mark) => !keys[mark]), words})),
    firstNumber
  }
  const value = withoutEscapes(lines?.map(textOf).join('\n') ?? code.value)
  if (
    !lines &&
    value === code.value &&
    ours.length === 0 &&
    ownLists.length === 0 &&
    Object.keys(properties).length === 0
  )
    return {leftover, properties}

  for (const {source, place} of lists) if (place === 'info') meta = meta.replace(withoutOurs(source), ' ')
  const shown = dataTitle ?? title
  const settings = [
    lines ? renumber(meta, lines) : meta,
    shown === undefined ? '' : `title="${String(shown).replace(/["\\]/g, '\\$&')}"`,
    ...Object.entries(keys).map(([mark, key]) => rangeOf(lines ?? [], mark, key)),
    firstNumber === undefined ? '' : `showLineNumbers startLineNumber=${firstNumber}`
  ]
  return {changed: {...code, meta: settings.join(' ').trim(), value}, leftover, properties}
}

function withoutOurs(meta: string): string {
  return meta.replace(ourSetting, (whole, setting?: string, focus?: string) => (setting || focus ? ' ' : whole))
}

function rangeOf(lines: Line[], mark: string, key: string | undefined): string {
  const numbers = lines.flatMap(({marks}, index) => (marks.some((own) => own === mark) ? index + 1 : []))
  return numbers.length > 0 ? `${key}={${numbers.join(',')}}` : ''
}

export function markLeftover({pre, code, lines: elements}: Block, {lines, firstNumber}: Leftover): undefined {
  // Expressive Code takes a comment that names the file off the top.
  const shown = lines
    .slice(Math.max(lines.length - elements.length, 0))
    .map((line, index) => ({...line, index, pieces: []}))
  // With its plugin for line numbers, it has drawn them.
  const first = JSON.stringify(code.children[0] ?? '').includes('"gutter"') ? undefined : firstNumber

  for (const line of shown) {
    const element = elements[line.index]
    if (element && line.marks.length > 0) addProperties(element, {className: line.marks})
    if (element) decorateLine(element, line, line.index, first)
  }
  // The class `line-numbers` would bring the styles for other highlighters.
  const classes = [...blockClasses(shown, undefined), ...(first === undefined ? [] : ['numbered'])]
  if (classes.length > 0) addProperties(pre, {className: classes})
}
