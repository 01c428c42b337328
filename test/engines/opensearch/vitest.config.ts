import { defineConfig } from 'vitest/config'
import { shared } from '../../../vitest.config.ts'

const FOLDER = 'test/engines/opensearch'
// It changes the cluster's settings, and then stops its nodes.
const LAST = `${FOLDER}/cluster.engine.ts`

const group = (groupOrder, name, files) => ({
  ...shared,
  test: {
    ...shared.test,
    ...files,
    name,
    // A search over three nodes is slow beside one in a database, so there are fewer random rounds.
    env: { ENGINE: 'opensearch', FUZZ_SHARE: process.env.FUZZ_SHARE ?? '0.2' },
    testTimeout: 300_000,
    isolate: false,
    sequence: { groupOrder },
  },
})

export default defineConfig({
  test: {
    globalSetup: `${FOLDER}/global-setup.js`,
    projects: [
      group(1, 'rows', {
        include: ['src/backends/same-{rows,related,search,text}.test.ts', `${FOLDER}/*.engine.ts`],
        exclude: [LAST],
      }),
      group(2, 'cluster', { include: [LAST] }),
    ],
  },
})
