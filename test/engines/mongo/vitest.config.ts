import { defineConfig } from 'vitest/config'
import { shared } from '../../../vitest.config.ts'

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    hookTimeout: 120_000,
    include: [
      'src/backends/same-*.test.ts',
      'src/backends/mongo/on-stores.test.ts',
      'test/engines/mongo/*.engine.ts',
    ],
  },
})
