import {resolve} from 'node:path'
import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts', 'editors/*/test/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/browser/**', 'test/hosts/**', 'test/install/**'],
    // Built packages and the docs' examples are loaded as Node loads them for users, not through Vite.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//, /\.example-[\w-]+\.mjs$/]}},
    // Test files share the modules that they load, and use every core.
    isolate: false,
    maxWorkers: '100%',
    // The command keeps a record of its copies there.
    env: {XDG_CACHE_HOME: resolve('node_modules/.cache')},
    testTimeout: 60_000
  }
})
