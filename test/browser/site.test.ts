import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {root} from '../../scripts/packages.js'
import {findViolations, measureOverflow, openSite} from './browser.ts'

const cwd = mkdtempSync(join(tmpdir(), 'yamd-site-'))
const site = join(cwd, 'site')
const row = (cell) => `|${` ${cell} |`.repeat(14)}\n`

beforeAll(() => {
  mkdirSync(join(cwd, 'docs/guide'), {recursive: true})
  cpSync(`${root}examples/images`, join(cwd, 'docs/images'), {recursive: true})
  cpSync(`${root}examples/tour.md`, join(cwd, 'docs/tour.md'))
  writeFileSync(join(cwd, 'own.css'), '.button {outline: 3px solid}')
  writeFileSync(join(cwd, 'docs/README.md'), '# Home\n\n[Start](guide/install){.button}\n\n## One\n\n## Two')
  writeFileSync(
    join(cwd, 'docs/guide/install.md'),
    `# Install\n\n${row('heading')}${row('-')}${row('cell')}\n|a|\n|-|\n|b|`
  )
  const call = [`${root}packages/yamd-cli/bin.js`, 'docs', '--out', 'site', '--standalone', '--css', 'own.css']
  expect(spawnSync(process.execPath, call, {cwd}).status).toBe(0)
})

afterAll(() => rmSync(cwd, {recursive: true}))

test.each([
  ['light', 1300],
  ['light', 360],
  ['dark', 1300],
  ['dark', 360]
])('in %s at %i px, the menu leads to each page, and axe-core finds no violation', async (colorScheme, width) => {
  const {page} = await openSite(site, {colorScheme, width})

  expect(await page.locator('.site-pages a').first().isVisible()).toBe(width > 360)
  if (width === 360) await page.locator('.site-pages > details > summary').click()

  // The search for violations leaves the menu open.
  for (const index of [1, 2, 0]) {
    const link = page.locator('.site-pages a').nth(index)
    const title = await link.textContent()
    await link.click()
    await expect.poll(() => page.title()).toBe(title)
    expect(await findViolations(page)).toEqual([])
    expect(await measureOverflow(page)).toBe(0)
  }
})

test('on a wide screen, the menu and the contents stand beside the page', async () => {
  const {page} = await openSite(site, {width: 1300})
  const [menu, main, contents] = await Promise.all(
    ['.site-pages', 'main', '.site-contents'].map((selector) => page.locator(selector).boundingBox())
  )
  expect(menu.x + menu.width).toBeLessThanOrEqual(main.x)
  expect(main.x + main.width).toBeLessThanOrEqual(contents.x)
})

test('the author’s stylesheet and a permalink work', async () => {
  const {page} = await openSite(site)
  expect(await page.locator('.button').evaluate((link) => getComputedStyle(link).outlineWidth)).toBe('3px')
  await page.locator('#two .site-permalink').click()
  expect(await page.locator('h2:target').textContent()).toBe('Two')
})

test('a table has a shadow at an edge only while it hides more there', async () => {
  const {page} = await openSite(site, {fragment: 'guide/install.html', width: 360})
  const table = page.locator('table').first()
  await page.addStyleTag({content: 'table {color: transparent}'})
  const {x, y, width, height} = await table.boundingBox()
  const pixel = (at) => page.screenshot({clip: {x: at, y: y + height - 20, width: 1, height: 1}})
  const shadows = async () => {
    const plain = await pixel(x + width / 2)
    return [!plain.equals(await pixel(x + 2)), !plain.equals(await pixel(x + width - 3))]
  }

  expect(await shadows()).toEqual([false, true])
  await table.evaluate((element) => element.scrollTo(element.scrollWidth, 0))
  expect(await shadows()).toEqual([true, false])
})
