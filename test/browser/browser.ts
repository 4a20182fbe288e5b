import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {delimiter, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import axe from 'axe-core'
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, expect, onTestFinished} from 'vitest'

const bin = fileURLToPath(new URL('../../packages/yamd-cli/bin.js', import.meta.url))
const examples = fileURLToPath(new URL('../../examples', import.meta.url))
const origin = 'http://localhost'

let browser: Awaited<ReturnType<typeof chromium.launch>>

beforeAll(async () => {
  // No name resolves, so nothing that slips past the routes can leave the machine.
  browser = await chromium.launch({executablePath: findChromium(), args: ['--host-resolver-rules=MAP * ~NOTFOUND']})
})

afterAll(() => browser?.close())

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = process.env.CHROMIUM_PATH || folders.map((folder) => join(folder, 'chromium')).find(existsSync)
  if (!path) throw new Error('These tests need `chromium` on PATH, or its path in CHROMIUM_PATH')
  return path
}

/** The page that the command makes of a document, which must give no message. */
export function standalone(input, args = []) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [bin, '--standalone', ...args], {
    input,
    encoding: 'utf8'
  })
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
  return stdout
}

/** Open HTML as if it stood in `examples/`. Every request is answered here, and noted in `requests`. */
export async function open(html, {width = 1000, colorScheme = 'light'} = {}) {
  const context = await browser.newContext({viewport: {width, height: 800}, colorScheme})
  const requests = []
  onTestFinished(() => context.close())

  await context.route('**', (route) => {
    const url = new URL(route.request().url())
    requests.push(url.origin === origin ? url.pathname : url.href)
    if (url.origin !== origin) return route.fulfill({contentType: 'text/html', body: ''})
    if (url.pathname === '/') return route.fulfill({contentType: 'text/html', body: html})
    return route.fulfill({path: join(examples, url.pathname)})
  })

  const page = await context.newPage()
  await page.goto(origin)
  return {page, requests}
}

/** Open the files in a folder as a site at a sub-path. Any other request is refused, and noted in `strays`. */
export async function openSite(folder, {fragment = '', width = 1200, colorScheme = 'light'} = {}) {
  const context = await browser.newContext({viewport: {width, height: 800}, colorScheme})
  const base = `${origin}/some/path/`
  const strays = []
  onTestFinished(() => context.close())

  await context.route('**', (route) => {
    const url = route.request().url()
    if (url.startsWith(base))
      return route.fulfill({path: resolve(examples, folder, url.slice(base.length) || 'index.html')})
    strays.push(url)
    return route.abort()
  })

  const page = await context.newPage()
  await page.goto(base + fragment)
  return {page, strays}
}

/** What axe-core finds with every collapsible open, by rule and element. */
export async function findViolations(page) {
  await page.locator('details').evaluateAll((all) => all.map((details) => details.setAttribute('open', '')))
  await page.evaluate(axe.source)
  const {violations} = await page.evaluate(() => window.axe.run({iframes: false}))
  return violations.flatMap(({id, nodes}) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
}

/** By how many pixels the page is wider than the window. */
export function measureOverflow(page) {
  return page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)
}
