// Makes the pictures in `docs/images`: `node scripts/pictures.js [name…]`, after a build. It needs `chromium` on PATH,
// or its path in CHROMIUM_PATH.
//
// A picture shows the code block directly above it in the docs, as `yamd --standalone` renders it. If the block before
// that one calls `withOptions(…)`, the command gets those options. The example's own images come from `examples`.
import {execFileSync} from 'node:child_process'
import {existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {root} from './packages.js'

const docs = join(root, 'docs')
const origin = 'http://localhost'

/** The border sets a picture apart from the page that shows it. */
const frame = `
  main { display: flow-root; padding: 1rem; border: 1px solid #d0d7de }
  main > :first-child { margin-block-start: 0 }
  main > :last-child { margin-block-end: 0 }
`

const names = process.argv.slice(2)
const all = readdirSync(docs)
  .filter((name) => name.endsWith('.md'))
  .flatMap(picturesOf)
const unknown = names.find((name) => !all.some((picture) => picture.name === name))
if (unknown) throw new Error(`No page shows \`images/${unknown}.png\` under an example`)

const browser = await chromium.launch({executablePath: findChromium()})
const scratch = mkdtempSync(join(tmpdir(), 'yamd-'))
try {
  for (const picture of all) {
    if (names.length > 0 && !names.includes(picture.name)) continue
    await photograph(render(picture), join(docs, 'images', `${picture.name}.png`))
    console.log(`Wrote docs/images/${picture.name}.png`)
  }
} finally {
  rmSync(scratch, {recursive: true})
  await browser.close()
}

function picturesOf(page) {
  const blocks = unified()
    .use(remarkParse)
    .parse(readFileSync(join(docs, page), 'utf8')).children

  return blocks.flatMap((example, index) => {
    const url = blocks[index + 1]?.children?.[0]?.url ?? ''
    if (!['markdown', 'yamd'].includes(example.lang) || !/^images\/[\w-]+\.png$/.test(url)) return []
    const options = /= withOptions\((.*)\)$/m.exec(blocks[index - 1]?.value ?? '')?.[1] ?? '{}'
    return {name: basename(url, '.png'), example, options}
  })
}

function render({example, options}) {
  const input = join(scratch, `example.${example.lang}`)
  const config = join(scratch, 'yamd.config.mjs')
  writeFileSync(input, `${example.value}\n`)
  writeFileSync(config, `export default {options: ${options}}`)
  const command = [join(root, 'packages/yamd-cli/bin.js'), '--standalone', '--config', config, input]
  return execFileSync(process.execPath, command, {encoding: 'utf8'})
}

async function photograph(html, path) {
  const page = await browser.newPage({viewport: {width: 600, height: 800}, colorScheme: 'light'})
  await page.route('**', (route) => {
    const url = new URL(route.request().url())
    if (url.origin !== origin) return route.abort()
    if (url.pathname === '/') return route.fulfill({contentType: 'text/html', body: html})
    return route.fulfill({path: join(root, 'examples', url.pathname)})
  })
  await page.goto(origin, {waitUntil: 'networkidle'})
  await page.addStyleTag({content: frame})
  // Chromium's player starts with a spinner, and no event says when that is gone.
  if (html.includes('<video')) await page.waitForTimeout(3000)
  await page.locator('main').screenshot({path, animations: 'disabled'})
  await page.close()
}

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = process.env.CHROMIUM_PATH || folders.map((folder) => join(folder, 'chromium')).find(existsSync)
  if (!path) throw new Error('This script needs `chromium` on PATH, or its path in CHROMIUM_PATH')
  return path
}
