import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {findViolations, measureOverflow, open, standalone} from './browser.ts'

const style = readFileSync(new URL('../../packages/rehype-yamd/style.css', import.meta.url), 'utf8')
const kinds = ['note', 'info', 'tip', 'success', 'important', 'warning', 'caution', 'danger', 'error']
const fence = (info, ...lines) => [`~~~${info}`, ...lines, '~~~\n\n'].join('\n')

/** A property of the `::before` of each element. */
function before(page, selector, name) {
  return page
    .locator(selector)
    .evaluateAll((all, key) => all.map((one) => getComputedStyle(one, '::before')[key]), name)
}

test('each kind of callout has its own icon, without a title too', async () => {
  const {page} = await open(standalone(`${kinds.map((kind) => `:::${kind}\na\n:::\n\n`).join('')}!!\na\n!!`))
  const icons = await before(page, '.hint', 'maskImage')
  expect(new Set(icons).size).toBe(kinds.length + 1)
  for (const icon of icons) expect(icon).toMatch(/^url\("data:image\/svg/)
})

test.each(['js', 'text'])('code in `%s` shows its title, and a sign for each mark', async (language) => {
  const lines = [
    'a // [code! hl]',
    'b // [code! focus]',
    'c // [code! ++]',
    'd // [code! --]',
    'e // [!code info]',
    'f'
  ]
  const {page} = await open(standalone(fence(`${language} title="x"`, ...lines) + fence(`${language} {title=y}`, 'f')))
  expect(await before(page, 'pre', 'content')).toEqual(['"x"', '"y"'])
  expect(await before(page, '.line', 'content')).toEqual(['"›"', '"•"', '"+"', '"−"', '"i"', '""'])
})

test.each(['light', 'dark'])('in %s, titles and marked lines have enough contrast', async (colorScheme) => {
  const line = 'const all = await find(/a+\\d/, "text", 12, <Tag to={window.name} />) // why'
  const marks = ['', ' [code! hl]', ' [code! ++]', ' [code! --]'].map((mark) => line + mark)
  const code = ['jsx', 'jsx {}{1}', 'text {}{1}'].map((info) => fence(info, line, ...marks)).join('')
  const callouts = kinds.map((kind) => `:::${kind} Title\n[Link \`code\`](#top)\n:::\n\n`).join('')
  const html = standalone(`# Top\n\n${callouts}!! Title\n${code}!!\n\n${code}`)
  expect(await findViolations((await open(html, {colorScheme})).page)).toEqual([])
})

test('at 360 px, long words wrap, and wide code and tables scroll from the keyboard', async () => {
  const long = 'long'.repeat(40)
  const blocks = `${fence(`js {1} title="${long}"`, long)}| ${long} |\n| - |\n| a |`
  const html = standalone(
    `# ${long}\n\n:::tip ${long}\n:::details ${long} {open=}\n\`${long}\`\n\n${blocks}\n\n:::\n:::`
  )
  const {page} = await open(html, {width: 360})
  expect(await measureOverflow(page)).toBe(0)

  await page.locator('summary').focus()
  for (const tagName of ['pre', 'table']) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await expect
      .poll(() => page.locator(tagName).evaluate((one) => one.scrollLeft), {timeout: 30_000})
      .toBeGreaterThan(0)
  }
})

test("the stylesheet leaves a site's own elements alone", async () => {
  const {page} = await open(`<!doctype html><nav><details open><summary>a</summary>b</details></nav>
    <h1>c</h1><p class="hint note">d <a href="/" class="focus">e</a></p><ul><li class="line highlight">f</li></ul>
    <pre><code><span class="line">g</span></code></pre><table><tr><td>h</td></tr></table>`)
  const plain = await page.screenshot()
  await page.addStyleTag({content: style})
  expect((await page.screenshot()).equals(plain)).toBe(true)
})

const codeGroup = `::: code-group\n${fence('sh [npm]', 'npm i')}${fence('sh [pnpm]', `pnpm add ${'long'.repeat(40)}`)}:::\n`

test.each([360, 1000])('at %i px, tabs stand in a row, and work from the keyboard', async (width) => {
  const {page} = await open(standalone(`# Top\n\n${codeGroup}`), {width})
  const shown = () => page.locator('pre:visible').allInnerTexts()
  const top = async (index) => (await page.locator('summary').nth(index).boundingBox()).y
  expect([await shown(), await top(1)]).toEqual([[expect.stringMatching(/^npm i/)], await top(0)])

  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  expect([await shown(), await top(1)]).toEqual([[expect.stringMatching(/^pnpm add/)], await top(0)])
  expect([await measureOverflow(page), await findViolations(page)]).toEqual([0, []])
})

test.each(['light', 'dark'])(
  'in %s, folding callouts, numbers and marked words have enough contrast',
  async (colorScheme) => {
    const folds = ['abstract', 'question', 'bug', 'example', 'quote'].map((kind) => `:::${kind} Title\na\n:::\n\n`)
    const code = fence(
      'js:line-numbers',
      '// [!code word:find]',
      'find("a") // why [!code error]',
      'find(1) // why [!code warning]',
      'find(2) // why [!code info]'
    )
    const html = standalone(`# Top\n\n${folds.join('')}> [!TIP]+\n> a\n\n> [!NOTE]-\n> b\n\n${codeGroup}\n${code}`)
    expect(await findViolations((await open(html, {colorScheme})).page)).toEqual([])
  }
)

test('line numbers are drawn, and are not copied with the code', async () => {
  const {page} = await open(standalone(fence('text showLineNumbers{7}', 'a', 'b')))
  const numbers = await page
    .locator('.line')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one, '::after').content))
  await page.locator('code').selectText()
  expect([numbers, await page.evaluate(() => String(getSelection()).trim())]).toEqual([['"7"', '"8"'], 'a\nb'])
})
