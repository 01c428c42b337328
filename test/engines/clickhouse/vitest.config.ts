import { defineConfig } from 'vitest/config'
import { shared } from '../../../vitest.config.ts'

const SHARED = [
  'src/backends/same-*.test.ts',
  'src/backends/sql/{relations,relations-related,facet-sql}.test.ts',
  'src/backends/sql/table/*.test.ts',
  'src/plan/locks.test.ts',
  'src/extensions/extensions.test.ts',
]

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    include: [...SHARED, 'test/engines/clickhouse/*.engine.ts'],
    env: { ENGINE: 'clickhouse' },
    hookTimeout: shared.test.testTimeout,
  },
})
