import fc from 'fast-check'

export type Input = fc.Arbitrary<string>

const oneOf = (...pieces: string[]): Input => fc.constantFrom(...pieces)
const row = (...parts: Input[]): Input => fc.tuple(...parts).map((texts) => texts.join(''))

/** Pieces of syntax, with raw characters among them. */
function mix(pieces: Input[], maxLength = 12): Input {
  const piece = fc.oneof({arbitrary: fc.oneof(...pieces), weight: 5}, {arbitrary: character, weight: 1})
  return fc.array(piece, {maxLength, size: 'max'}).map((texts) => texts.join(''))
}

const character = fc.oneof(
  oneOf(...'{}<>[]()#.:@=\\"\'*_-+~`!%|&/ \t\r\n\0\u00a0\u2028\ufeff😀'),
  fc.string({unit: 'binary-ascii', minLength: 1, maxLength: 1}),
  fc.string({unit: 'binary', minLength: 1, maxLength: 1})
)

const space = oneOf('a', 'b c', ' ', '  ', '\t', '\n', '\n', '\n\n', '\n\n', '\r\n', '\n  ', '\n    ')
const inline = oneOf('*a*', '**a**', '_a_', '~~a~~', '`a`', '[a](b)', '![a](b)', '[a]', '*', '**', '`', '\\', '&amp;')
const flow = oneOf('\n# ', '\n- ', '\n1. ', '\n> ', '\n***', '\n===', '\n```', '\n\n[a]: b', '\n|a|\n|-|\n|', '[^a]')

const key = oneOf(
  ...'k id class style title href HREF src srcset srcdoc onclick ONload xlink:href xLinkHref formAction'.split(' '),
  ...'data-a __proto__ constructor toString children'.split(' ')
)
const scriptUrl = oneOf(
  ...['javascript:f', ' JavaScript:f', 'java\tscript:f', '&#106;avascript&colon;f', 'javascript\\:f', '\x01vbscript:f'],
  'data:text/html,a'
)
const value = fc.oneof(scriptUrl, oneOf('', 'v', 'a b', '*v*', '"><script>', '</iframe>', '&quot;', '\\"'), character)
const item = fc.oneof(
  oneOf('.x', '#y', 'k', 'r', 'open', '#if', '.x-[#y]', '.x[', 'k=“a b”', 'k=1,'),
  row(key, oneOf('='), value),
  row(key, oneOf('="'), value, oneOf('"'))
)
const items = fc.array(item, {minLength: 1, maxLength: 3}).map((texts) => texts.join(' '))
const list = fc.oneof(
  row(oneOf('{', '{', '{: ', '{@paragraph '), items, oneOf('}')),
  row(oneOf('<'), items, oneOf('>')),
  oneOf('{.x}', '{#y}', '<.x>', '{r}')
)
const placedList = fc.oneof(
  row(fc.oneof(inline, space), list),
  row(oneOf('\n'), list, oneOf('\n')),
  row(oneOf('\n\n{r}: '), items, oneOf('\n'))
)

const medium = oneOf(
  ...['!video[a](b)', '!audio[', '![a](b.mp4 "c")', '\n![a](b)\n', '![b]', '[a]', '[b]', '](@a...b)', ']', '!video'],
  ...['\n# a\n', '\na\n=\n', '\n\n| a {colspan=2} | |\n|-|-|\n', '| a {rowspan=2} | |\n', '| | b |\n']
)

const block = oneOf(
  ...[
    '\n!!! a\n    ',
    '\n???+ a b "c"\n',
    '\n===+ "a"\n    ',
    '\n> [!faq]-',
    '\n::: code-group\n',
    '\n:::tabs\n:::tab '
  ],
  ...['\n{:toc}\n', ' <!-- #a -->', ' {/* #a */}', '\n<div markdown>\n', '\n</div>\n', '\n```a [b]\n```\n'],
  ...['\n:::tip', '\n::: ', '\n:::\n', '\n::::', '\n  :::\n', '\n:::details[a]', '\n> [!TIP]', '\n[TOC]\n', '\n# a\n'],
  ...['\n!! ', '\n!!\n', '\n! ', '\n{% ', '\n%}\n', '\n![a](b)', '\n{{youtube|abcdefghijk}}\n', '\n{{youtube|', '}}\n'],
  ...['\n:::TIP', ' :::', '{}', '{open}', '\n<hr>', '\n<!--', '\u3000']
)
const jsx = oneOf('<A>', '</A>', '<A b="c" />', '\n<A>\n', '\n</A>\n', '{a}', '{a=1}', '{/* a */}')
const meta = oneOf(
  ':a',
  '[a]',
  ':line-numbers=2',
  'hl_lines="1 2"',
  'ins={1}',
  ' ',
  ' ',
  '{1}',
  '{1-2,9}',
  '{}',
  '{0-99999999999}',
  '{2-1',
  'title="a"',
  "title='",
  '_yamd="%0022"'
)
const comment = oneOf(
  '\n// highlight-start\n',
  '\n# highlight-next-line\n',
  '//',
  ' // ',
  ' # ',
  '/*',
  '*/',
  '<!--',
  '-->',
  '--',
  '"',
  "'",
  '`',
  '{/*',
  '*/}'
)
const annotation = row(
  oneOf('[code! ', ' // [code! ', ' # [!code '),
  oneOf('error', 'word:a', '++', '--', 'focus', 'hl f', 'x'),
  oneOf('', '', ':2', ':-1', ':start', ':end', ':1,2', ':99999999999999999999'),
  oneOf(']', ']\n', '')
)
const data = oneOf(
  ...['k: v\n', 'k = 1\n', 'title: ', 'header_level: ', 'header_forceid: ', '__proto__', ': ', ' = ', '- ', '? ', '1'],
  ...['&a ', '*a', '<<: ', '!!set ', '!!binary ', '[t]\n', '[[t]]\n', '|\n', '.inf', '2020-01-01', '[', ']', '{', '}']
)
const yamdOnly = oneOf('\n+ ', '\n - ', '\n  + ', '\n-----\n', '---\n', '\n```\n', '_', '~~', '](', '\\\n', '\n## ')

export const lists: Input = mix([list, items, space], 4)
export const attributes: Input = mix([space, inline, flow, placedList, placedList], 8)
export const blocks: Input = mix([space, inline, flow, block, block, block, list])
export const mdx: Input = mix([space, inline, flow, block, jsx, placedList], 8)
export const yamd: Input = mix([space, inline, flow, block, yamdOnly, placedList])
export const code: Input = row(
  oneOf('```', '```js', '```js ', '```html ', '~~~python ', '```constructor '),
  mix([meta, list], 4),
  oneOf('\n'),
  mix([space, comment, annotation]),
  oneOf('\n```\n', '\n~~~\n', '')
)
export const frontMatter: Input = fc
  .tuple(
    fc.constantFrom(['---\n', '\n---'], ['+++\n', '\n+++'], ['<!--*\n', '\n*-->'], ['', '\n']),
    mix([space, data, data])
  )
  .map(([[open, close], inside]) => `${open}${inside}${close}\n# a\n`)
export const media: Input = mix([space, inline, flow, medium, medium, medium, list])
