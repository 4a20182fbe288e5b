// The install lines of the README and the manual, and the steps of the guide, word for word.

import {lstatSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {packages, root} from '../../scripts/packages.js'
import {blocksOf, pages} from '../support/docs.ts'
import {createProject, evaluate, project, run, scratch, testProject} from './consumer.js'

const clone = join(scratch, 'clone')
const linesOf = (page, pattern) =>
  blocksOf(page).flatMap(({value}) => value.split('\n').filter((line) => pattern.test(line)))

/** pnpm and Yarn need not be installed. */
const managers = {npm: 'npm', pnpm: 'npx -y pnpm@12.30.1', yarn: 'npx -y yarn@1'}

async function follow(line, folder) {
  const command = line.replace(/^\w+/, (name) => managers[name]).replaceAll('/path/to/clone', clone)
  await run('sh', ['-c', command], createProject(folder))
  return folder
}

/** Runs the guide's commands and saves its files, from the block that makes the project `name` up to the next project. */
async function followGuide(name) {
  const blocks = blocksOf('docs/guide.md')
  const start = blocks.findIndex(({value}) => value.startsWith(`mkdir ${name}\n`))
  const end = blocks.findIndex(({value}, index) => index > start && value.startsWith('mkdir '))
  const folder = join(scratch, name)

  for (const [index, {meta, value}] of blocks.slice(start, end).entries()) {
    if (meta) writeFileSync(join(folder, /title="(.*)"/.exec(meta)[1]), `${value}\n`)
    else await run('sh', ['-ec', value.replaceAll('/path/to/clone', clone)], index === 0 ? scratch : folder)
  }
  return (path) => readFileSync(join(folder, path), 'utf8')
}

beforeAll(async () => {
  await run(process.execPath, ['scripts/tarballs.js', join(clone, 'release')], root)
  await follow(linesOf('README.md', /^npm install/)[0], project)
})

testProject((name) => name)

test('the example in the README runs', async () => {
  const {value} = blocksOf('README.md').find(({lang}) => lang === 'js')
  expect(await evaluate(value)).toContain('<h1 class="title" id="hello">Hello</h1>')
})

test('the guide makes a styled site of a folder', async () => {
  const read = await followGuide('my-site')
  expect(read('site/index.html')).toContain('<a href="setup.html#install" class="button">')
  expect(read('site/index.html')).toContain('class="hint tip"')
  expect(read('site/setup.html')).toContain('class="line insert"')
})

test('the guide makes a styled page with a pipeline', async () => {
  const page = (await followGuide('my-page'))('index.html')
  expect(page).toContain('<title>My page</title>')
  expect(page).toContain('class="line insert"')
  expect(page).toMatch(/<style>.*\.hint-title.*\.button/s)
})

test.each([...new Set(pages.flatMap((page) => linesOf(page, /^@?import .*['"][^'"]*yamd[^'"]*['"]/)))])(
  '%s',
  async (line) => {
    const stylesheet = /['"](.*\.css)['"]/.exec(line)?.[1]
    const code = stylesheet
      ? `import fs from 'node:fs'; fs.statSync(new URL(import.meta.resolve('${stylesheet}')))`
      : line
    expect(await evaluate(`${code}\nconsole.log('loaded')`)).toBe('loaded\n')
  }
)

test('the plugin alone is at most 110 packages and 12 MB, with no Shiki, MDX or language server', async () => {
  const folder = await follow(linesOf('README.md', /^npm install/)[1], join(scratch, 'alone'))
  const installed = Object.keys(JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages).slice(1)
  const paths = readdirSync(join(folder, 'node_modules'), {recursive: true})

  expect(await evaluate(`console.log((await import('remark-yamd')).default.name)`, folder)).toBe('remarkYamd\n')
  expect(installed.length).toBeLessThanOrEqual(110)
  expect(installed.filter((name) => /shiki|@mdx-js|extension-mdx|vscode/.test(name))).toEqual([])
  expect(paths.reduce((sum, path) => sum + lstatSync(join(folder, 'node_modules', path)).size, 0)).toBeLessThan(12e6)
})

test('the integration for Astro installs alone', async () => {
  const folder = await follow(linesOf('packages/astro-yamd/readme.md', /^npm install/)[0], join(scratch, 'astro'))
  expect(await evaluate(`console.log((await import('astro-yamd')).default().name)`, folder)).toBe('astro-yamd\n')
})

const oldestPrettier = packages.get('prettier-plugin-yamd').peerDependencies.prettier.slice(1)

test.each(['prettier', `prettier@${oldestPrettier}`])('the plugin works through the command of %s', async (name) => {
  const readme = 'packages/prettier-plugin-yamd/readme.md'
  const folder = await follow(
    linesOf(readme, /^npm install/)[0].replace(' prettier ', ` ${name} `),
    join(scratch, name)
  )
  const fileOf = (title) => `${blocksOf(readme).find(({meta}) => meta === `title="${title}"`).value}\n`
  const pages = {
    'a.md': [fileOf('before.md'), fileOf('after.md')],
    'b.mdx': [':::tip\n* *a*{.b}\n:::\n', ':::tip\n- _a_{.b}\n:::\n'],
    'c.yamd': ['# A\n\n\n\n*b*', '# A\n\n*b*\n'],
    'd.md': ['* a', '- a\n']
  }
  writeFileSync(join(folder, '.prettierrc'), fileOf('.prettierrc'))
  for (const [path, [text]] of Object.entries(pages)) writeFileSync(join(folder, path), text)
  const prettier = (flag) => run(join(folder, 'node_modules/.bin/prettier'), [flag, ...Object.keys(pages)], folder)

  await expect(prettier('--check')).rejects.toThrow('4 files')
  await prettier('--write')
  for (const [path, [, expected]] of Object.entries(pages))
    expect(readFileSync(join(folder, path), 'utf8')).toBe(expected)
  await prettier('--check')
})

test.each(['pnpm', 'yarn'])('%s installs it', async (name) => {
  const folder = await follow(linesOf('docs/install.md', new RegExp(`^${name} add`))[0], join(scratch, `with-${name}`))
  const code = `for (const name of ['remark-yamd', 'rehype-yamd']) console.log((await import(name)).default.name)`
  expect(await evaluate(code, folder)).toBe('remarkYamd\nrehypeYamd\n')
  expect(await run(join(folder, 'node_modules/.bin/yamd'), ['--version'], folder)).toMatch(/^\d/)
})
