import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {root} from '../../scripts/packages.js'
import {findViolations, measureOverflow, open, standalone} from './browser.ts'

const tour = standalone(readFileSync(`${root}examples/tour.md`), ['--config', `${root}examples/yamd.config.json`])

test('a caption stands under its image, and a merged cell is as wide as its row', async () => {
  const {page} = await open(tour)
  const box = (selector) => page.locator(selector).boundingBox()
  const image = await box('figure > img')
  expect((await box('figcaption')).y).toBeGreaterThanOrEqual(image.y + image.height)
  expect((await box('td[colspan]')).width).toBeCloseTo((await box('tr:has(> td[colspan])')).width, -1)
})

test('each link of the contents reaches its heading', async () => {
  const {page} = await open(tour)
  const links = page.locator('.table-of-contents a')
  const headings = await page.locator('main > :is(h1, h2, h3):not(.no-toc)').allTextContents()
  expect(headings.length).toBeGreaterThan(10)
  expect(await links.allTextContents()).toEqual(headings)

  for (const [index, text] of headings.entries()) {
    await links.nth(index).click()
    const target = page.locator(':is(h1, h2, h3):target')
    expect(await target.textContent()).toBe(text)
    const {y} = await target.boundingBox()
    expect(y).toBeGreaterThanOrEqual(0)
    expect(y).toBeLessThan(page.viewportSize().height)
  }
})

test('a collapsible opens and closes from the keyboard', async () => {
  const {page} = await open(tour)
  const content = page.getByText('Any markdown, even another collapsible.')
  expect(await content.isVisible()).toBe(false)

  for (let presses = 0; presses < 50 && (await page.locator('summary:focus').count()) === 0; presses++) {
    await page.keyboard.press('Tab')
  }

  await page.keyboard.press('Enter')
  expect(await content.isVisible()).toBe(true)
  await page.keyboard.press('Space')
  expect(await content.isVisible()).toBe(false)
})

test.each([
  ['light', 1000],
  ['light', 360],
  ['dark', 1000],
  ['dark', 360]
])('in %s at %i px, axe-core finds no violation and nothing overflows', async (colorScheme, width) => {
  const {page} = await open(tour, {colorScheme, width})
  expect(await findViolations(page)).toEqual([])
  expect(await measureOverflow(page)).toBe(0)
})

test('the page asks only for its images and its video', async () => {
  const {page, requests} = await open(tour)
  await page.locator('iframe').scrollIntoViewIfNeeded()
  await expect
    .poll(() => requests.toSorted(), {timeout: 30_000})
    .toEqual([
      '/',
      '/images/hills.svg',
      '/images/peaks.svg',
      '/images/sea.svg',
      'https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ'
    ])
  expect(await page.locator('img').evaluateAll((all) => all.map((image) => image.naturalWidth))).toEqual([
    360, 360, 360, 360
  ])
})
