import {spawnSync} from 'node:child_process'
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {elementsOf, linesOf, presOf} from '../../packages/rehype-yamd/test/render.ts'
import {normalize} from '../support/expect.ts'

const examples = fileURLToPath(new URL('../../examples', import.meta.url))

// Hosts cache rendered pages, and do not notice that the plugin was rebuilt.
const leftovers = ['dist', 'out', '.next', '.astro', 'node_modules/.astro']

/** Runs an example's own `build` script from a clean state, and returns what it printed. */
export function build(name) {
  const {status, stdout, stderr} = run(join(examples, name))
  expect(status, stdout + stderr).toBe(0)
  return {stdout, stderr}
}

/** Builds an example with some more or other files. It replaces the pages of `build`, so it comes last. */
export function buildWith(name, files) {
  const cwd = join(examples, name)
  const replaced = Object.keys(files).filter((path) => existsSync(join(cwd, path)))
  const originals = replaced.map((path) => [join(cwd, path), readFileSync(join(cwd, path))])
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), {recursive: true})
      writeFileSync(join(cwd, path), content)
    }
    const {status, stdout, stderr} = run(cwd)
    return {status, printed: stdout + stderr}
  } finally {
    for (const path of Object.keys(files)) rmSync(join(cwd, path))
    for (const [path, content] of originals) writeFileSync(path, content)
  }
}

function run(cwd) {
  for (const path of leftovers) rmSync(join(cwd, path), {recursive: true, force: true})
  // Hosts must not see vitest's `NODE_ENV`.
  const env = {...process.env, NODE_ENV: undefined, NO_COLOR: '1'}
  return spawnSync('pnpm run build', {cwd, env, shell: true, encoding: 'utf8'})
}

/** The first `tag` element of a built page holds `expected`. */
export function expectInside(page, tag, expected) {
  const html = readFileSync(join(examples, page), 'utf8')
  const inside = html.match(new RegExp(`<${tag}>([^]*?)</${tag}>`))?.[1] ?? ''
  // React marks its boundaries with comments.
  expect(normalize(inside.replace(/<!--\/?\$-->/g, ''))).toContain(normalize(expected))
}

/** What the Next.js and react-markdown pages have in common. */
export function testAttributes(page) {
  test('the front matter titles the page', () => {
    expectInside(page, 'head', '<title>Getting started</title>')
  })

  test('a component gets the attributes of a heading', () => {
    expectInside(page, 'article', '<h2 id="setup" class="step"><a href="#setup">Install</a></h2>')
  })

  test('options reach the plugin', () => {
    expectInside(page, 'article', '<h2 id="doc-next-steps"><a href="#doc-next-steps">Next steps</a></h2>')
  })

  test('blocks, links and spans get their attributes', () => {
    expectInside(
      page,
      'article',
      '<p class="lead">Read <a href="/guide" class="button" target="_blank">the guide</a> first.</p>'
    )
    expectInside(page, 'article', '<span lang="fr" style="font-style:italic" data-kind="greeting">bonjour</span>')
  })
}

/** What the Next.js and Astro pages have in common. `site` is the folder that the page's URLs start from. */
export function testBlocks(site, page) {
  const read = (path) => readFileSync(join(examples, site, path), 'utf8')
  const inArticle = (expected) => expectInside(join(site, page), 'article', expected)

  test('the contents link to the headings', () => {
    const all = elementsOf(read(page))
    const start = all.findIndex(({classes}) => classes.includes('table-of-contents'))
    const links = all.slice(start).filter(({tag}) => tag === 'a')
    const headings = all.filter(({tag}) => tag === 'h2' || tag === 'h3')
    expect(start).toBeGreaterThan(0)
    expect(links.slice(0, 2).map(({attributes, text}) => [attributes.href, text])).toEqual(
      headings.map(({attributes, text}) => [`#${attributes.id}`, text])
    )
  })

  test('a callout, and an embed in a collapsible', () => {
    inArticle(
      '<div class="hint tip" role="note"><div class="hint-title">Good to know</div><div class="hint-content"><p>A callout holds <em>any</em> markdown.</p></div></div>'
    )
    inArticle(
      '<details><summary>Watch a video</summary><iframe class="embed youtube" src="https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ" title="Big Buck Bunny" loading="lazy" referrerpolicy="strict-origin-when-cross-origin" allowfullscreen></iframe></details>'
    )
  })

  test('code has its title, id and marks, and no annotation', () => {
    expect(presOf(read(page))[0].attributes).toMatchObject({id: 'greet', 'data-title': 'greet.js'})
    expect(linesOf(read(page))).toEqual([
      "highlight|const name = 'world'",
      "remove|console.log('Hi')",
      "insert|console.log('Hi', name)"
    ])
  })

  test('the stylesheet is in the page', () => {
    const sheets = elementsOf(read(page)).flatMap(({tag, attributes, text}) =>
      tag === 'style' ? text : attributes.rel === 'stylesheet' ? read(attributes.href) : []
    )
    expect(sheets.join('')).toContain('.hint-title')
  })
}
