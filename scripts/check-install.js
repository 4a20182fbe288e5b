// Runs when the root package is installed from a git URL. Yarn skips its build, and would leave it empty in silence.
import {existsSync} from 'node:fs'

const isDependency = import.meta.url.includes('/node_modules/')

if (isDependency && !existsSync(new URL('../packages/remark-yamd/dist/index.js', import.meta.url))) {
  console.error(
    'remark-yamd was not built: only npm can install it from a git URL. ' +
      'In a clone, run `npx -y pnpm@12.30.1 tarballs`, and add `release/remark-yamd.tgz` instead.'
  )
  process.exit(1)
}
