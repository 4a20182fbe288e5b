import {execFileSync, spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {blog, richDocument} from './documents.js'
import {printTable, race} from './measure.js'
import {sitesIn} from './pages.js'

const pathOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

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

export function formatSpeed(folders: string[]): undefined {
  const prettier = fileURLToPath(import.meta.resolve('prettier/bin/prettier.cjs'))
  const sites = folders.flatMap(sitesIn).filter(({pages}) => pages.length > 0 && pages.every(({mdx}) => !mdx))

  const rows = sites.map(({folder, pages}) => {
    const paths = pages.map(({path}) => relative(folder, path))
    // Both exit with 1 if a file is not in their style.
    const run =
      (...call: string[]) =>
      () => {
        const {status} = spawnSync(process.execPath, [...call, '--check', ...paths], {cwd: folder, stdio: 'ignore'})
        if (status !== 0 && status !== 1) throw new Error(`${call.join(' ')} exited with ${status} in ${folder}`)
      }
    const [ours = 0, theirs = 0] = race([run(pathOf('../../packages/yamd-cli/bin.js'), 'format'), run(prettier)], 3, 0)
    return [basename(folder), pages.length, ours, theirs, theirs / ours]
  })
  if (rows.length === 0) return
  printTable('Checking the format', ['Site', 'Pages', '`yamd format`, ms', 'Prettier, ms', 'Times as fast'], rows)
}
