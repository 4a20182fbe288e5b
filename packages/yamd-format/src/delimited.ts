// Template tags, TeX and elements: what lies between two delimiters, or between a tag and its end tag.

import type {Range} from './edit.js'

/** Each opener with its closer, and whether an empty line may stand between them. */
const delimiters = new Map<string, [closer: string, spansBlocks: boolean]>([
  ['{{', ['}}', true]],
  ['{%', ['%}', true]],
  ['{#', ['#}', false]],
  ['<%', ['%>', true]],
  ['{/*', ['*/}', true]],
  ['{::', ['{:/', true]],
  ['<!--', ['-->', true]],
  ['%%', ['%%', true]],
  ['$$', ['$$', true]],
  ['\\[', ['\\]', false]],
  ['\\(', ['\\)', false]],
  ['[[', [']]', false]]
])
const opener = new RegExp([...delimiters.keys()].map((key) => key.replace(/\W/g, '\\$&')).join('|'), 'g')
/** Inline math as pandoc reads it, and the destination of what is a link only once a template has run. */
const onOneLine = /\$[^$\n]+\$(?!\d)|\$[^$\s](?:[^$\n]|\n(?!\n))*(?<!\s)\$(?!\d)|\]\([^()\n]*\)/g

/** Tags that come in pairs. The first group is set on an end tag, and the second is the name. */
const pairedTags = [
  /\{%[-+]?\s*(end|\/)?([\w-]+)/g, // Liquid, Jinja, Markdoc
  /\{\{[<%]\s*(\/)?([\w./-]+)/g, // Hugo
  /\{(?:(\/)|#)(\w+)/g, // Handlebars, Svelte
  /\\(?:(end)|begin)\{([\w*]+)/g, // TeX
  /<(\/)?([A-Za-z][\w.:-]*)(?=[\s>])(?![^<>]*\/>)/g // HTML, JSX
]

export function* findDelimited(text: string): Generator<Range> {
  yield* betweenDelimiters(text)
  for (const {0: match, index} of text.matchAll(onOneLine)) yield [index + 1, index + match.length]

  for (const pattern of pairedTags) {
    const open = new Map<string, number[]>()
    for (const {1: isEnd, 2: name = '', 0: tag, index} of text.matchAll(pattern)) {
      const starts = open.get(name) ?? []
      open.set(name, starts)
      const start = isEnd ? starts.pop() : void starts.push(index)
      if (start !== undefined) yield [start, index + tag.length]
    }
  }
}

function* betweenDelimiters(text: string): Generator<Range> {
  // Where each string was last found, so that no stretch is searched twice.
  const found = new Map<string, number>()
  const next = (needle: string, from: number): number => {
    if ((found.get(needle) ?? -1) < from) found.set(needle, (text.indexOf(needle, from) + 1 || Infinity) - 1)
    return found.get(needle) ?? Infinity
  }
  let end = 0

  for (const {0: marker, index} of text.matchAll(opener)) {
    const [closer, spansBlocks] = delimiters.get(marker) ?? []
    if (index < end || !closer) continue
    const close = next(closer, index + marker.length)
    // Display math may have empty lines, once its opener ends a line.
    const mayBreak = spansBlocks || text[index + marker.length] === '\n'
    if (close === Infinity || (!mayBreak && next('\n\n', index) < close)) continue
    end = close + closer.length
    yield [index, end]
  }
}
