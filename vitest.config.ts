import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts', 'editors/*/test/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/browser/**', 'test/hosts/**', 'test/install/**'],
    // Built packages are loaded as Node loads them for users, not through Vite.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}},
    testTimeout: 60_000
  }
})
