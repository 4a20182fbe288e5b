import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

/** Puts the licences of the bundled packages beside the bundle. */
const notices = {
  name: 'notices',
  generateBundle() {
    const folders = new Set(
      [...this.getModuleIds()].map((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0])
    )
    const texts = [...folders].filter(Boolean).map((folder) => {
      const {name, version, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}`
    })
    this.emitFile({type: 'asset', fileName: 'licenses.txt', source: texts.sort().join('\n\n')})
  }
}

export default {
  // Loading four hundred files one by one would take most of a run. What a call imports on demand is a file of its own.
  input: {main: 'src/main.ts', lsp: 'src/lsp/index.ts'},
  // Shiki loads each of its hundreds of grammars on demand.
  external: ['shiki', 'shiki/wasm'],
  platform: 'node',
  // micromark 4.0.3 is quadratic in the number of quotes and lists in a file, so the manifest pins 4.0.2.
  resolve: {alias: {micromark$: fileURLToPath(import.meta.resolve('micromark'))}},
  plugins: [notices],
  output: {dir: 'dist', cleanDir: true, comments: false}
}
