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

const container = oneOf(
  ...['', '', '', '', '', '', '> ', '>', '- ', '- ', '* ', '1. ', '2) ', '-   ', '- [ ] ', '[^a]: '],
  ...[' ', '  ', '  ', '   ', '    ', '    ', '\t', ': ']
)
const plainLine = oneOf(
  ...['', '', '', '', '', '', 'a', 'a', 'b c', 'é😀 ', 'a  ', '# a', '## b #', '#', '---', '===', '***', '-', '1.'],
  ...[
    '```',
    '```',
    '````',
    '```js',
    '~~~',
    '$$',
    '<div>',
    '</div>',
    '<!--',
    '-->',
    '<pre>',
    '<a>',
    '[a]: b',
    '[b]:',
    '"c"'
  ],
  ...['| a | b |', '| - | - |', 'a | b', '-|-', '|a|', '|-|', "import {a} from 'b'", 'export const c = {', '}']
)
const syntaxLine = oneOf(
  ...[
    ':::a',
    ':::',
    '::a',
    '!!! note',
    '## *a* b {#c}',
    '# a { k="b" }',
    '=== "a"',
    '[!TIP]',
    '{.x}',
    '# a {#y}',
    '[TOC]',
    '<A>',
    '</A>',
    '{a}',
    '!! a',
    '!!'
  ],
  ...['```js {1} title="a"', '<div markdown>', '{% a', '%}', '![a](b)', '+++', '{:toc}', '| a {.x} | b |']
)
const phrase = mix(
  [
    inline,
    oneOf('a', ' ', '$a$', ':a[b]', '[[a]]', '[^a]', '[a][b]', '[x] ', '<b>', '<a@b.c>', '\\|', '\\a', '{.x}', '&#35;'),
    oneOf('a', ' ', 'www.a.b', 'http://a.b', 'https://a.b/c_d', 'a@b.c', '(', ')', '.', '_', '](', '"', '<http://a>'),
    oneOf('a', ' ', '~', '\\[', '\\]', '\\\\', '\\`', '\\<', '\\&', '{{ a }}')
  ],
  5
)
const table = row(
  oneOf('|a|b|\n|-|-|\n', 'a|b\n-|-\n'),
  mix([oneOf('|c|d|\n', 'c|d\n', '|c {.x}|\n', '|~a~|\n', '|c|d|{.x}\n')], 4)
)
const line = row(
  fc.array(container, {maxLength: 2}).map((marks) => marks.join('')),
  fc.oneof({arbitrary: plainLine, weight: 4}, syntaxLine, phrase, table),
  oneOf('\n', '\n', '\n\n')
)
/** Lines of markdown, most of them plain, in which any block may stand beside or inside any other. */
export const pages: Input = fc
  .tuple(
    fc.array(line, {maxLength: 9, size: 'max'}),
    fc.oneof(oneOf('', '', 'a'), blocks, attributes, media, mdx, code)
  )
  .chain(([lines, rest]) => oneOf(lines.join(''), lines.join('') + rest, rest + lines.join('')))
  .chain((text) => oneOf(text, text, text.replace(/\r?\n/g, '\r\n'), text.replace(/\n+/g, '\n\n')))

const delimiters = oneOf(
  ...'* * ** *** _ __ ~ ` `` [ ] ![ ]( ) ( < > & ; " \' \\ | - : . ! @ # a a a b é 中 😀 —'.split(' ')
)
const scraps = oneOf(
  ' ',
  ' ',
  ' ',
  '\n',
  '  \n',
  '\t',
  '\n  ',
  '\n  ',
  '\n> ',
  '\n   ',
  '\r\n  ',
  '[a\n  b]',
  '](a "',
  '")',
  '<a>',
  '\u00a0',
  '[a]',
  '&amp',
  '&#',
  '<a',
  ' b=',
  'http://a.b',
  'www.',
  '/'
)
/** The text of a paragraph, a heading, a definition or a table, close to what makes inline markup. */
export const text: Input = row(
  oneOf('', '', '', '# ', '> ', '- ', '- [x] ', '> ', '<p>', '[a]: ', 'a|b\n-|-\n', '|a|\n|:-|\n|', '```', 'a\n'),
  mix([delimiters, delimiters, scraps], 16),
  oneOf('', '\n', '\n\n[a]: b\n[a b]: c', '\n=', '\n```', '\n|-|')
)
