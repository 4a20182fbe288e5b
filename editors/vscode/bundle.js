// Writes all that the extension runs into `bundle`, so that it needs no `node_modules`.
import {rmSync, writeFileSync} from 'node:fs'
import grammars from 'rehype-yamd/grammars'
import {build} from 'rolldown'

rmSync('bundle', {recursive: true, force: true})

await build({
  input: 'dist/extension.js',
  platform: 'node',
  external: ['vscode'],
  output: {file: 'bundle/extension.cjs', format: 'cjs'}
})
await build({input: 'server.js', platform: 'node', output: {file: 'bundle/server.mjs', codeSplitting: false}})

for (const grammar of grammars) writeFileSync(`bundle/${grammar.name}.tmLanguage.json`, JSON.stringify(grammar))
