import {existsSync, readdirSync} from 'node:fs'
import {deflateSync} from 'node:zlib'
import {expect, onTestFinished, test} from 'vitest'
import {findViolations, measureOverflow, openSite} from './browser.ts'

const poll = (read) => expect.poll(read, {timeout: 30_000})
const pack = (value) => `#${deflateSync(value).toString('base64url')}`
const link = (text, options = '', more = {}) =>
  pack(`${JSON.stringify({dialect: 'markdown', options, ...more})}\n${text}`)
const colorOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color)

/** The editor draws only the lines in view, so its whole text goes in by pasting and comes out by copying. */
function driveEditor(page) {
  const field = page.getByRole('textbox', {name: 'Text', exact: true})
  async function onWholeText(type, text) {
    await field.press('ControlOrMeta+a')
    return field.evaluate(
      (element, [type, text]) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', text)
        element.dispatchEvent(new ClipboardEvent(type, {clipboardData, bubbles: true, cancelable: true}))
        return clipboardData.getData('text/plain')
      },
      [type, text]
    )
  }
  return {
    field,
    fill: (text) => onWholeText('paste', text),
    inputValue: () => onWholeText('copy', ''),
    token: (text) => field.locator('.token').getByText(text, {exact: true})
  }
}

async function start(settings = {}) {
  const {page, strays} = await openSite('playground/dist', settings)
  onTestFinished(() => expect(strays).toEqual([]))
  return {
    page,
    editor: driveEditor(page),
    flavor: page.getByLabel('Flavor'),
    options: page.getByLabel('Options, as JSON'),
    preview: page.frameLocator('iframe'),
    problem: async () => (await page.getByRole('alert').allTextContents()).join(''),
    async show(name) {
      await page.getByRole('tab', {name}).click()
      return page.getByRole('tabpanel')
    }
  }
}

test('it renders GFM, attributes and marked code, with their styles', async () => {
  const {editor, preview, show} = await start()
  await editor.fill('# A &copy; {#b}\n\n~~c~~\n\n~~~js title="d"\ne\n~~~')
  expect(await preview.locator('h1#b').textContent()).toBe('A ©')
  expect(await preview.locator('del').textContent()).toBe('c')
  expect(await preview.locator('.shiki').evaluate((pre) => getComputedStyle(pre, '::before').content)).toBe('"d"')
  expect(await (await show('HTML')).textContent()).toContain('<h1 id="b">A ©</h1>')
  expect(JSON.parse(await (await show('Tree')).textContent()).children[0]).toMatchObject({type: 'heading', depth: 1})
})

test('the address keeps the text, the language and the options', async () => {
  const {page, editor, options, preview} = await start()
  const text = `# É 😀\n\n+ a\n\n${'again '.repeat(1000)}`
  await page.getByText('Options', {exact: true}).click()
  await options.fill('{"headings": {"level": 3}}')
  await page.getByLabel('Language').selectOption('yamd')
  await preview.getByRole('heading', {name: 'Try YAMD'}).waitFor()
  await poll(() => page.url()).toContain('#')
  const before = page.url()
  await editor.fill(text)
  await poll(() => page.url()).not.toBe(before)
  expect(page.url().length).toBeLessThan(300)

  const other = await start({fragment: new URL(page.url()).hash})
  expect(await other.preview.locator('ol').innerText()).toBe('a')
  expect(await other.preview.locator('h3').textContent()).toBe('É 😀')
  expect(await other.editor.inputValue()).toBe(text)
})

test('the text runs no script, whatever the options, and the other tabs show it as text', async () => {
  const code = 'top.ran=1'
  const text = `<script>${code}</script>\n\n<img src="data:," onerror="${code}">\n
<iframe srcdoc="<script>${code}</script>"></iframe>\n\n<meta http-equiv="refresh" content="0;url=/elsewhere">\n
[one](javascript:${code}){target=_top} [two]{onclick="${code}"}\n\n{{own|a}}`
  const options = JSON.stringify({attributes: {unsafe: true}, blocks: {embeds: {own: 'http://localhost/{args}'}}})
  const {page, preview, show} = await start({fragment: link(text, options)})
  await preview.getByText('one', {exact: true}).click()
  await preview.locator('[onclick]').click()
  expect(await preview.locator('.hint a').last().getAttribute('href')).toBe('http://localhost/a')
  expect(await page.locator('iframe').getAttribute('sandbox')).toBe('allow-same-origin')

  for (const name of ['HTML', 'Tree']) {
    const panel = await show(name)
    expect(await panel.textContent()).toContain(`<script>${code}</script>`)
    expect(await panel.locator('*').count()).toBe(0)
  }
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('links reach headings inside the preview, and others leave it in place', async () => {
  const fragment = link(`[away](other.md) [down](#énd)\n\n${'a\n\n'.repeat(100)}# Énd`)
  const {page, editor, preview} = await start({fragment})
  await preview.getByText('away').click()
  await preview.getByText('down').click()
  await poll(async () => (await preview.locator('h1:target').boundingBox()).y).toBeLessThan(800)
  expect(new URL(page.url()).hash).toBe(fragment)
  await editor.fill('# Next')
  await preview.getByRole('heading', {name: 'Next'}).waitFor()
})

test('a slow document leaves the page working, and an edit ends it', async () => {
  // Under the default limit, this nesting would end at once in a message.
  const {page, editor, preview} = await start({fragment: link('# Start', '{"limits": {"nesting": 100000}}')})
  await preview.locator('h1').waitFor()
  await editor.token('# Start').waitFor()
  const workers = page.workers()
  await editor.fill(`${'*a '.repeat(20_000)}b${' a*'.repeat(20_000)}`)
  expect(await page.locator('#status').textContent()).toBe('Rendering…')
  await editor.fill('# Quick')
  await preview.getByRole('heading', {name: 'Quick'}).waitFor()
  await poll(() => workers.every((worker) => page.workers().includes(worker))).toBe(false)
})

test.each([
  ['{"tco": true}', 'tco'],
  ['{"toc": {"ordered": 1}}', 'ordered'],
  ['{"dialect": "yamd"}', 'choose the language'],
  ['{toc', 'JSON'],
  ['false', 'JSON object']
])('the options %s get a message, and the text stays', async (json, reason) => {
  const {editor, options, preview, problem} = await start({fragment: link('# Mine', json)})
  await poll(problem).toMatch(new RegExp(`^The options are wrong: .*${reason}`))
  expect([await editor.inputValue(), await options.inputValue()]).toEqual(['# Mine', json])
  await options.fill('')
  expect(await preview.locator('h1').textContent()).toBe('Mine')
  expect(await problem()).toBe('')
})

test.each([
  ['no data', '#%%%'],
  ['wrong settings', pack('null\na')],
  ['no end', link('Some other text').slice(0, -8)],
  ['too much text', link('a'.repeat(6_000_000))]
])('a link with %s gets a message, and the text stays', async (_, fragment) => {
  const {page, editor, problem} = await start({fragment: link('Mine')})
  await editor.field.getByText('Mine').waitFor()
  await page.evaluate((hash) => location.assign(hash), fragment)
  await poll(problem).toBe('This link is damaged or cut short. Nothing was loaded from it.')
  expect(await editor.inputValue()).toBe('Mine')
})

test('a link that was cut short gives the start of its text', async () => {
  const text = Array.from({length: 500}, (_, index) => index).join(' ')
  const {editor, problem} = await start({fragment: link(text).slice(0, -50)})
  await poll(problem).toContain('the part that could be read')
  const recovered = await editor.inputValue()
  expect(recovered.length).toBeGreaterThan(text.length / 2)
  expect(text.startsWith(recovered)).toBe(true)
})

test('a message moves the cursor to its place', async () => {
  const text = `${'😀\n\n'.repeat(100)}In C:\\Users\n\n${'a\n\n'.repeat(100)}`
  const {page, editor, show} = await start({fragment: link(text)})
  await (await show('Messages')).getByRole('button', {name: '201:6'}).click()
  const offCenter = async () => {
    const [line, box] = await Promise.all(['.cm-lintRange', '#editor'].map((one) => page.locator(one).boundingBox()))
    return Math.abs(line.y - box.y - box.height / 2)
  }
  await poll(offCenter).toBeLessThan(50)
  await page.keyboard.type('|')
  expect(await editor.inputValue()).toBe(text.replace('\\', '|\\'))
})

test('the editor numbers its lines, and undo stops at the first text', async () => {
  const {page, editor, preview} = await start({fragment: link('a\n\nb')})
  await preview.getByText('b').waitFor()
  expect(await page.locator('.cm-lineNumbers > :visible').allTextContents()).toEqual(['1', '2', '3'])
  await editor.fill('# Other')
  await preview.locator('h1').waitFor()
  for (let turn = 0; turn < 3; turn++) await editor.field.press('ControlOrMeta+z')
  await preview.getByText('b').waitFor()
  expect(await editor.inputValue()).toBe('a\n\nb')
})

test.each([
  ['markdown', 'light', ':::tip\nplain\n:::', 'tip'],
  ['yamd', 'dark', '{% Title\nplain\n%}', '{%']
])('the editor colours %s in %s, with our syntax and code', async (dialect, colorScheme, block, marker) => {
  const text = `${block}\n\n**a**{.wide}`
  const {editor} = await start({colorScheme, fragment: link(text, '', {dialect})})
  const plain = await colorOf(editor.token('plain'))
  for (const token of [marker, '.wide']) expect(await colorOf(editor.token(token))).not.toBe(plain)

  // This grammar arrives after the document's own has been used.
  await editor.fill(`${text}\n\n\`\`\`python\nimport os\n\`\`\``)
  expect(await colorOf(editor.token('import'))).not.toBe(plain)
})

test('a message is marked in place, is read by pointer or by F8, and goes when mended', async () => {
  const {page, editor} = await start({fragment: link('😀\n\n😀 In C:\\Users')})
  const [mark, tooltip] = [page.locator('.cm-lintRange-warning'), page.locator('.cm-diagnostic')]
  // The colours redraw the line, and CodeMirror drops a hover over an element that is gone.
  await editor.field.locator('.token').first().waitFor()
  expect(await mark.textContent()).toBe('\\U')
  await page.locator('.cm-lint-marker-warning').waitFor()
  await editor.field.press('F8')
  expect(await tooltip.textContent()).toContain('backslash')
  await editor.field.press('ControlOrMeta+Home')
  await tooltip.waitFor({state: 'detached'})
  await mark.hover()
  expect(await tooltip.textContent()).toContain('backslash')
  await editor.fill('😀\n\n😀 In `C:\\Users`')
  await poll(() => page.locator('.cm-lintRange, .cm-lint-marker').count()).toBe(0)
})

test('a fatal message is marked as an error', async () => {
  const {page} = await start({fragment: link('---\na: 1\na: 2\n---\n')})
  await page.locator('.cm-lintRange-error').waitFor()
})

test('a message whose line is gone moves the cursor to the last line', async () => {
  const {page, editor, options, problem, show} = await start({fragment: link('a\n\nIn C:\\Users', '{}')})
  const message = (await show('Messages')).getByRole('button', {name: '3:6'})
  await message.waitFor()
  await options.fill('{')
  await poll(problem).toContain('JSON')
  await editor.fill('b')
  await message.click()
  await page.keyboard.type('|')
  expect(await editor.inputValue()).toBe('b|')
})

test('code in the preview has colours, its title and its marks, and stays text', async () => {
  const code = 'const a = "<img src=x>"\nstop() // [code! --]'
  const text = `~~~JS {1} title="app.js"\n${code}\n~~~\n\n~~~constructor\n<b>plain</b>\n~~~`
  const {page, preview, show} = await start({fragment: link(text)})
  const keyword = preview.locator('.shiki[data-title="app.js"] .line.highlight').getByText('const', {exact: true})
  const inLight = await colorOf(keyword)
  expect(inLight).not.toBe(await colorOf(preview.locator('pre').first()))
  await page.emulateMedia({colorScheme: 'dark'})
  await poll(() => colorOf(keyword)).not.toBe(inLight)
  expect(await preview.locator('.line.remove').textContent()).toBe('stop()')
  expect(await preview.locator('code').allTextContents()).toEqual([
    'const a = "<img src=x>"\nstop()\n',
    '<b>plain</b>\n'
  ])
  expect(await preview.locator('img, b').count()).toBe(0)
  expect(await (await show('HTML')).textContent()).toContain('<span class="line remove">stop()</span>')
})

test('a grammar loads at its first use, and code is plain while it loads or if it cannot', async () => {
  const {page, editor, preview, problem} = await start({fragment: link('~~~js\nlet a\n~~~')})
  await preview.locator('.shiki').waitFor()
  const held = []
  await page.context().route('**/assets/rust-*.js', (route) => void held.push(route))
  await editor.fill('~~~rust\nfn main() {}\n~~~\n\n~~~js\nlet b\n~~~')
  await preview.getByText('fn main() {}').waitFor()
  // The editor asks for it too.
  await poll(() => held.length).toBe(2)
  for (const route of held) await route.abort()
  await poll(() => preview.locator('.shiki').allTextContents()).toEqual(['let b\n'])
  expect(await preview.locator('pre:not(.shiki)').textContent()).toBe('fn main() {}\n')
  expect(await problem()).toBe('')
})

test('the flavor menu changes how the text is read, and the address keeps it', async () => {
  const fragment = link('!!! note\n\n    Inside')
  const {page, flavor, preview, problem} = await start({fragment})
  await preview.getByText('!!! note').waitFor()
  expect([await flavor.inputValue(), await problem()]).toEqual(['', ''])
  await flavor.selectOption('MkDocs')
  await preview.locator('.hint.note').waitFor()
  await poll(() => new URL(page.url()).hash).not.toBe(fragment)

  const other = await start({fragment: new URL(page.url()).hash})
  await other.preview.locator('.hint.note').waitFor()
  expect(await other.flavor.inputValue()).toBe('mkdocs')
  await other.page.evaluate((hash) => location.assign(hash), fragment)
  await other.preview.getByText('!!! note').waitFor()
  expect(await other.flavor.inputValue()).toBe('')
})

test('a flavor in the options is read, and gets a message if the menu names another', async () => {
  const {flavor, preview, problem} = await start({fragment: link('!!! note\n\n    Inside', '{"flavor": "mkdocs"}')})
  await preview.locator('.hint.note').waitFor()
  await flavor.selectOption('Pandoc')
  await poll(problem).toContain('remove `flavor`')
})

test('a link with an unknown flavor gives its text', async () => {
  const {flavor, preview, problem} = await start({fragment: link('# Mine', '', {flavor: 'constructor'})})
  expect(await preview.locator('h1').textContent()).toBe('Mine')
  expect(await problem()).toContain('the part that could be read')
  expect(await flavor.inputValue()).toBe('')
})

test('the manual is linked, and has a page for each of the docs', async () => {
  const {page} = await start()
  expect(await page.getByRole('link', {name: 'Manual'}).getAttribute('href')).toBe('manual/index.html')
  const manual = new URL('../../examples/playground/dist/manual/', import.meta.url)
  const pages = readdirSync(new URL('../../docs', import.meta.url))
    .filter((name) => name.endsWith('.md'))
    .map((name) => (name === 'README.md' ? 'index.html' : name.replace(/md$/, 'html')))
  expect(pages).toContain('api.html')
  expect(pages.filter((name) => !existsSync(new URL(name, manual)))).toEqual([])
})

test('Tab passes through the editor in both directions, and leaves the text alone', async () => {
  const {page, editor, preview} = await start({fragment: link('# Mine')})
  await preview.locator('h1').waitFor()
  const forward = ['header a', '#dialect', '#flavor', '.cm-content', 'summary'].map((target) => ['Tab', target])

  for (const [key, target] of [...forward, ['Shift+Tab', '.cm-content'], ['Shift+Tab', '#flavor']]) {
    await page.keyboard.press(key)
    expect(await page.locator(`${target}:focus`).count(), target).toBe(1)
  }
  expect(await editor.inputValue()).toBe('# Mine')
})

test('tabs work from the keyboard', async () => {
  const {page} = await start()
  await page.locator('summary').focus()
  const steps = 'Tab:preview ArrowRight:html End:messages ArrowRight:preview ArrowLeft:messages Home:preview'

  for (const [key, id] of steps.split(' ').map((step) => step.split(':'))) {
    await page.keyboard.press(key)
    expect(await page.locator(':focus[aria-selected=true]').getAttribute('aria-controls')).toBe(id)
    expect(await page.getByRole('tabpanel').getAttribute('id')).toBe(id)
  }
})

test.each([
  ['light', 1200],
  ['light', 360],
  ['dark', 1200],
  ['dark', 360]
])('in %s at %i px, axe-core finds no violation and nothing overflows', async (colorScheme, width) => {
  const text = `# C:\\Users ${'long'.repeat(50)}\n\n~~~js\nlet a = 'b' // c\n~~~\n\n> [d](#e){.f}${'\n\ng'.repeat(50)}`
  const {page, editor, preview, show} = await start({colorScheme, width, fragment: link(text)})
  await preview.locator('.shiki').waitFor()
  await editor.token('let').waitFor()
  await editor.field.press('F8')
  await page.locator('.cm-diagnostic').first().waitFor()
  expect(await findViolations(page)).toEqual([])
  expect(await measureOverflow(page)).toBe(0)

  for (const name of ['Preview', 'HTML', 'Tree', 'Messages']) {
    await show(name)
    expect(await findViolations(page)).toEqual([])
    expect(await measureOverflow(page)).toBe(0)
  }
})
