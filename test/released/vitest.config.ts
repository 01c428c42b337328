import { defineConfig } from 'vitest/config'

// With no aliases, `filterbar` is the built package. The files end in .check, so `npm test` passes them by.
export default defineConfig({
  test: {
    include: ['test/released/*.check.ts'],
    setupFiles: 'test/setup.ts',
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
})
