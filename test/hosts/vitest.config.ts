import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {include: ['test/hosts/*.test.ts'], hookTimeout: 300_000, testTimeout: 300_000, maxWorkers: 2}
})
