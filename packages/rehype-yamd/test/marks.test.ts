import fc from 'fast-check'
import rehypeYamd from 'rehype-yamd'
import {describe, expect, test} from 'vitest'
import {elementsOf, fence, linesOf, render} from './render.ts'

const html = (value) => render(value, [rehypeYamd])
const lines = (...parts) => linesOf(html(fence(...parts)))

describe('numbers', () => {
  test.each([
    ['js { 1 , 2 - 3 }', ['highlight|a', 'highlight|b', 'highlight|c']],
    ['js {.x} {2} title="a" {3}', ['|a', 'highlight|b', 'focus|c']],
    ['js {1}{2}{3}', ['highlight|a', 'focus|b', '|c']],
    ['js title="a \\" {1}" {2}', ['|a', 'highlight|b', '|c']],
    ["js don't {2}", ['|a', 'highlight|b', '|c']],
    [`js {2-${'9'.repeat(400)}}`, ['|a', 'highlight|b', 'highlight|c']],
    ['js ins={1} del={"A":2} mark={3}', ['insert|a', 'remove|b', 'highlight|c']],
    ['py hl_lines="1 3-9"', ['highlight|a', '|b', 'highlight|c']],
    ['{ .py hl_lines="2" }', ['|a', 'highlight|b', '|c']],
    ['js ins="1" title="del={2}"', []],
    ['js:no-line-numbers', []],
    ['js showLineNumbers=false', []],
    ['js {3-1,9}', []]
  ])('%s', (info, expected) => {
    expect(lines(info, 'a', 'b', 'c')).toEqual(expected)
  })

  test.each([
    ['{1,3}', ['highlight|a', '|b', 'highlight|c']],
    ['{1, 3}', ['highlight|a', '|b', 'highlight|c']],
    ['{ 1 }', ['highlight|a', '|b', '|c']],
    ['{}{2}', ['|a', 'focus|b', '|c']]
  ])('%s is no language', (info, expected) => {
    expect(lines(info, 'a', 'b', 'c')).toEqual(expected)
    expect(html(fence(info, 'a', 'b', 'c'))).toContain('><code><span')
  })

  test('other braces are still a language', () => {
    expect(html(fence('{r}', 'a'))).toBe('<pre><code class="language-{r}">a\n</code></pre>')
  })

  test('an empty line can be marked, and an empty block has no line', () => {
    expect(lines('js {2}', 'a', '', '')).toEqual(['|a', 'highlight|', '|'])
    expect(html(fence('js {1}'))).toBe('<pre><code class="language-js"></code></pre>')
  })

  test('a line is marked if any range holds it', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(12), fc.nat(12))), (ranges) => {
        const held = (line) => line === 1 || ranges.some(([from, to]) => from <= line && line <= to)
        const code = [1, 2, 3, 4, 5, 6, 7, 8]
        expect(lines(`js {1,${ranges.map((range) => range.join('-'))}}`, ...code)).toEqual(
          code.map((line) => `${held(line) ? 'highlight' : ''}|${line}`)
        )
      }),
      {seed: 1, numRuns: 50}
    )
  })
})

describe('comments', () => {
  test.each([
    ...['//', '///', '#', '--', ';', ';;', '%'].map((opener) => [`a ${opener} [code! hl]`, 'a']),
    ['a();//[code! hl]  ', 'a();'],
    ['a /* [code! hl] */', 'a'],
    ['a /** [code! hl] */', 'a'],
    ['<a> <!-- [code! hl] -->', '<a>'],
    ['<a> {{-- [code! hl] --}}', '<a>'],
    ['<a> {/* [code! hl] */}', '<a>'],
    ['f(() => {/* [code! hl] */})', 'f(() => {})'],
    ['a /* why [code! hl] */', 'a /* why */'],
    ['<a> <!-- why [code! hl] -->', '<a> <!-- why -->'],
    ['  f(a, /* [code! hl] */ b)', '  f(a, b)'],
    ['  /* [code! hl] */ a', '  a'],
    ['a // why // [code! hl]', 'a // why'],
    ['a // [CODE! Highlight]', 'a'],
    ['a // why [!code hl] not', 'a // why not'],
    ['a /* [!code hl] why */ b', 'a /* why */ b'],
    ['<a> <!-- [!code hl] why -->', '<a> <!-- why -->'],
    ['// why [!code hl]', '// why'],
    ["f('a') // it's [code! hl]", "f('a') // it's"],
    ["fn f<'a>() // it's [code! hl]", "fn f<'a>() // it's"],
    ['"http://a#b" # [code! hl]', '"http://a#b"'],
    ['"a\\"" // [code! hl]', '"a\\""']
  ])('%s', (line, expected) => {
    expect(lines('js', line)).toEqual([`highlight|${expected}`])
  })

  test.each([
    'a("// [code! hl]")',
    "a('/* [code! hl] */')",
    'a("\\" /* [code! hl] */")',
    'a(`\nb // [code! hl]\n`)',
    'a = """\nb # [code! hl]\n"""',
    'a [code! hl]',
    'a; [code! hl]',
    'i-- [code! hl]',
    'https://example.com [code! hl]',
    'a // [code! hl] and more',
    'a /* b */ [!code hl] c',
    'a\n * [!code hl]',
    'a // [code! hl:x]',
    'a // [code! constructor]',
    'a // [code! ]',
    'a // highlight-next-line',
    '// highlight-next-line, please'
  ])('%j stays', (code) => {
    expect(html(fence('js', code))).toBe(render(fence('js', code), []))
  })

  test('a backtick that quotes nothing hides nothing', () => {
    expect(lines('lisp', '`(a) ; [code! hl]', '`(b)')).toEqual(['highlight|`(a)', '|`(b)'])
    expect(lines('js', '// a `', 'b // [code! hl]', '// `')).toEqual(['|// a `', 'highlight|b', '|// `'])
  })

  test.each([
    'a // [code! hl] [code! ++]',
    'a // [!code ++] // [!code hl]',
    'a /* [code! hl] */ /* [code! ++] */',
    'a /* [code! hl] */ // [code! ++]',
    'a // [code! hl ++]'
  ])('several on a line: %s', (line) => {
    expect(lines('js', line)).toEqual(['highlight insert|a'])
  })

  test.each([
    ['[code! f:0]', 'b'],
    ['[code! f:1]', 'bc'],
    ['[!code f:1]', 'b'],
    ['[!code f:2]', 'bc'],
    ['[code! f:-9]', 'ab'],
    ['[code! f:2,9]', 'd'],
    ['[code! f:-3,3]', 'a'],
    ['[code! f:start]', 'bcd'],
    ['[code! f:end]', 'b'],
    ['[code! f:9,1]', ''],
    [`[code! f:-${'9'.repeat(400)}]`, 'ab']
  ])('the range of %s', (annotation, marked) => {
    expect(lines('js', 'a', `b // ${annotation}`, 'c', 'd')).toEqual(
      [...'abcd'].map((line) => `${marked.includes(line) ? 'focus' : ''}|${line}`)
    )
  })

  test.each(['// [!code ++:2]', '  # [!code ++:2]', '<!-- [!code ++:2] -->', '{/* [!code ++:2] */}'])(
    'the line %s is removed, and marks those after it',
    (line) => {
      expect(lines('js {4}', line, 'a', 'b', 'c')).toEqual(['insert|a', 'insert|b', 'highlight|c'])
    }
  )

  test('removed lines may follow one another, end the block, or stand in a longer comment', () => {
    expect(lines('js', '// [!code ++]', '// [!code hl]', 'a', '// [!code --]')).toEqual(['highlight insert|a'])
    expect(lines('js', '/*', ' * [!code ++]', ' * a', ' */')).toEqual(['|/*', 'insert| * a', '| */'])
    expect(lines('vb', "a ' [!code ++]")).toEqual(['insert|a'])
  })

  test('alone on a line, `[code! …]` leaves that line empty', () => {
    expect(lines('js {3}', '  // [code! ++:1]', 'a', 'b')).toEqual(['insert|', 'insert|a', 'highlight|b'])
  })
})

test.each(['\r\n', '\r'])('%j ends a line', (eol) => {
  const source = fence('js {2}', 'a // [code! ++]', 'b', 'c /* [code! --] */')
  expect(html(source.replaceAll('\n', eol))).toBe(html(source))
})

test('thousands of long ranges', () => {
  const size = 20_000
  const output = html(fence(`js {${Array(size).fill('1-999999999')}}`, ...Array(size).fill('a // [code! f:999999]')))
  expect(output.split('<span class="line highlight focus">a</span>')).toHaveLength(size + 1)
})

test.each([' ', '/', '/*', '*', '[code! ', '[code! hl] x', '\\"', " 'a", '{1', '-'])('a long line of %j', (part) => {
  const long = `a${part.repeat(100_000)}b`
  expect(lines('js', long, 'c // [code! ++]').at(-1)).toBe('insert|c')
})

test.each([
  ['js showLineNumbers', undefined],
  ['js:line-numbers', undefined],
  ['js{9}:line-numbers=5', '6'],
  ['js showLineNumbers{5}', '6'],
  ['js showLineNumbers=5', '6'],
  ['js showLineNumbers startLineNumber=5', '6'],
  ['py linenums="5"', '6'],
  ['{ .py linenums="0" }', '1']
])('%s numbers the lines', (info, second) => {
  const [pre, code, ...spans] = elementsOf(html(fence(info, 'a', 'b')))
  expect([pre.attributes, code.classes]).toEqual([{class: 'line-numbers'}, [expect.stringMatching(/^language-\w+$/)]])
  expect(spans.map(({text}) => text)).toEqual(['a', 'b'])
  expect(spans[1].attributes['data-line-number']).toBe(second)
})

test('Docusaurus’s comments mark lines, and their own are removed', () => {
  const code = ['# highlight-next-line', 'a', 'b', '{/* highlight-start */}', 'c', 'd', '<!-- highlight-end -->', 'e']
  expect(lines('js', ...code)).toEqual(['highlight|a', '|b', 'highlight|c', 'highlight|d', '|e'])
})

test('words are marked in the lines after their annotation', () => {
  const output = html(fence('js', 'a b', '// [!code word:a b:2]', 'a b a b', 'c // [!code warning]', 'a b'))
  expect(linesOf(output)).toEqual(['|a b', '|a b a b', 'warning|c', '|a b'])
  expect(output.match(/<mark>a b<\/mark>/g)).toHaveLength(2)
})
