// Builds the manual with the `yamd` command, into `site`.
import {spawnSync} from 'node:child_process'
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {root} from './packages.js'

const site = join(root, 'site')
const call = ['packages/yamd-cli/bin.js', 'docs', '--out', site, '--standalone', '--config', 'scripts/docs.config.js']

// The command removes no old pages, and one of those could hide a dead link.
rmSync(site, {recursive: true, force: true})
const {status} = spawnSync(process.execPath, call, {cwd: root, stdio: 'inherit'})

if (status === 0) console.log(`Built the manual. Open ${join(site, 'index.html')}`)
else process.exitCode = 1
