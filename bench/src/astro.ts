// Starlight builds real pages with and without astro-yamd. It needs the examples' packages: `pnpm -C examples install`.

import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {basename, dirname, join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {median, printTable} from './measure.js'
import {type Page, type Site, sitesIn} from './pages.js'

const example = fileURLToPath(new URL('../../examples/starlight', import.meta.url))
const rounds = 5
const printCpuTime = `data:text/javascript,process.on('exit', () => console.log('CPU', ...Object.values(process.cpuUsage())))`

export function astroSpeed(folders: string[]): undefined {
  const sites = folders.flatMap(sitesIn).filter(({options}) => /^(?:starlight|vitepress)$/.test(options.flavor ?? ''))
  const rows = sites.map((site) => {
    mkdirSync(join(example, '.sites'), {recursive: true})
    const root = mkdtempSync(join(example, '.sites', 'bench-'))
    try {
      layOut(root, site)
      const times = Array.from({length: rounds}, () => [build(root, 'without'), build(root, 'with')])
      const [without = 0, ours = 0] = [0, 1].map((index) => median(times.map((pair) => pair[index] ?? 0)))
      return [basename(site.folder), site.pages.length, without, ours, ours / without]
    } finally {
      rmSync(root, {recursive: true})
    }
  })
  if (rows.length === 0) return
  printTable(
    '`astro build` with Starlight, in seconds of CPU time',
    ['Site', 'Pages', 'Without', 'With', 'Ratio'],
    rows
  )
}

/** The site's own components and images are not at hand, so each gets a stand-in. Search is off, as it is a process of its own. */
function layOut(root: string, {folder, options, pages}: Site): undefined {
  const configOf = (ours: string): string => `
    import starlight from '@astrojs/starlight'
    ${ours && "import yamd from 'astro-yamd'"}
    export default {
      integrations: [starlight({title: 'T', pagefind: false}), ${ours}],
      vite: {resolve: {alias: [{find: /^~.*astro$/, replacement: '/src/stub.astro'}, {find: /^~.*[?]raw$/, replacement: '/package.json?raw'}, {find: /^~.*/, replacement: '/src/assets/hills.svg'}]}}
    }`
  const files = {
    'without.config.js': configOf(''),
    'with.config.js': configOf(`yamd(${JSON.stringify(options)})`),
    'src/stub.astro': '<slot />',
    ...Object.fromEntries(pages.map((page) => [join('src/content/docs', relative(folder, page.path)), portable(page)]))
  }

  for (const path of ['package.json', 'src/content.config.js', 'src/assets']) {
    cpSync(join(example, path), join(root, path), {recursive: true})
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), {recursive: true})
    writeFileSync(join(root, path), text)
  }
}

function portable({text}: Page): string {
  const body = text
    .replace(/^---\n[\s\S]*?\n---\n/, '')
    .replace(/(!\[[^\]]*\]\()(?![a-z]+:|\/)/g, '$1/')
    .replace(/^(import .* from ')\.\.\//gm, '$1~/')
  return `---\ntitle: T\n---\n${body}`
}

function build(cwd: string, name: string): number {
  for (const path of ['.astro', 'dist', 'node_modules']) rmSync(join(cwd, path), {recursive: true, force: true})
  const astro = join(example, 'node_modules/astro/bin/astro.mjs')
  const {status, stdout, stderr} = spawnSync(
    join(example, 'node_modules/.bin/node'),
    ['--import', printCpuTime, astro, 'build', '--config', `${name}.config.js`],
    {cwd, encoding: 'utf8', env: {...process.env, ASTRO_TELEMETRY_DISABLED: '1'}}
  )
  if (status !== 0) throw new Error(`The build ${name} astro-yamd failed:\n${stdout}${stderr}`)
  const [, user, system] = [...stdout.matchAll(/^CPU (\d+) (\d+)/gm)].at(-1) ?? []
  return (Number(user) + Number(system)) / 1e6
}
