// The repository's `start` script: `yamd`, with the tour as its default file.
import {fileURLToPath} from 'node:url'
import {main} from './dist/main.js'

const tour = fileURLToPath(new URL('../../examples/tour.md', import.meta.url))
const config = fileURLToPath(new URL('../../examples/yamd.config.json', import.meta.url))
const args = process.argv.slice(2)
const namesInput = args.some((arg) => arg === '-' || !arg.startsWith('-'))

// A script runs in the root, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? '.')
process.exitCode = await main(
  namesInput ? args : [...args, ...(args.includes('--no-config') ? [] : ['--config', config]), tour]
)
