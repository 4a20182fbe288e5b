import {deflateSync} from 'node:zlib'
import {expect, onTestFinished, test} from 'vitest'
import {findViolations, measureOverflow, openSite} from './browser.ts'

const poll = (read) => expect.poll(read, {timeout: 30_000})
const pack = (value) => `#${deflateSync(value).toString('base64url')}`
const link = (text, options = '') => pack(`${JSON.stringify({dialect: 'markdown', options})}\n${text}`)

async function start(settings = {}) {
  const {page, strays} = await openSite('playground/dist', settings)
  onTestFinished(() => expect(strays).toEqual([]))
  return {
    page,
    editor: page.getByLabel('Text', {exact: true}),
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
  expect(await preview.locator('pre').evaluate((pre) => getComputedStyle(pre, '::before').content)).toBe('"d"')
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
  const [worker] = page.workers()
  await editor.fill(`${'*a '.repeat(20_000)}b${' a*'.repeat(20_000)}`)
  expect(await page.locator('#status').textContent()).toBe('Rendering…')
  await editor.fill('# Quick')
  await preview.getByRole('heading', {name: 'Quick'}).waitFor()
  await poll(() => page.workers().includes(worker)).toBe(false)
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
  await poll(() => editor.inputValue()).toBe('Mine')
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
  await page.locator('#text:focus').waitFor()
  const {cursor, share} = await editor.evaluate((one) => ({
    cursor: one.selectionStart,
    share: (one.scrollTop + one.clientHeight / 2) / one.scrollHeight
  }))
  expect(cursor).toBe(text.indexOf('\\'))
  expect(share).toBeCloseTo(0.5, 0.8)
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
  ['dark', 360]
])('in %s at %i px, axe-core finds no violation and nothing overflows', async (colorScheme, width) => {
  const {page, preview, show} = await start({colorScheme, width, fragment: link(`# C:\\Users ${'long'.repeat(50)}`)})
  await preview.locator('h1').waitFor()

  for (const name of ['Preview', 'HTML', 'Tree', 'Messages']) {
    await show(name)
    expect(await findViolations(page)).toEqual([])
    expect(await measureOverflow(page)).toBe(0)
  }
})
