import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {build} from 'rolldown'
import {blog, richDocument} from './documents.js'
import {printTable, race} from './measure.js'

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

export function commandSpeed(): undefined {
  const folder = mkdtempSync(join(tmpdir(), 'yamd-bench-'))
  const file = join(folder, 'small.md')
  const texts = {
    '2 kB of prose': blog(2000),
    '2 kB with front matter and our syntax': richDocument(2000),
    '2,000 quotes': '> a\n\n'.repeat(2000)
  }
  const run = (script: string) => () =>
    execFileSync(process.execPath, [pathOf(script), file], {cwd: folder, stdio: 'ignore'})

  try {
    const rows = Object.entries(texts).map(([name, text]) => {
      writeFileSync(file, text)
      const [yamd = 0, script = 0] = race([run('../../packages/yamd-cli/bin.js'), run('bare-script.js')], 7, 0)
      return [name, yamd, script, yamd / script]
    })
    printTable(
      'The command, as a process',
      ['File', '`yamd`, ms', 'A script with remark, GFM and rehype, ms', 'Ratio'],
      rows
    )
  } finally {
    rmSync(folder, {recursive: true})
  }
}

export async function bundleSize(): Promise<undefined> {
  const rows: (number | string)[][] = []
  for (const name of ['remark-yamd', 'remark-parse', 'rehype-yamd', 'yamd-core']) {
    const input = fileURLToPath(import.meta.resolve(name))
    const {output} = await build({input, platform: 'browser', write: false, output: {minify: true}})
    rows.push([`\`${name}\``, Buffer.byteLength(output[0].code) / 1000, gzipSync(output[0].code).length / 1000])
  }
  printTable('In a browser bundle, with all dependencies', ['Package', 'Minified, kB', 'Gzipped, kB'], rows)
}
