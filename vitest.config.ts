import { readdirSync, readFileSync } from 'node:fs'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/source-aliases.js'

/** The engines' runs start from this too. */
export const shared = defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    unstubEnvs: true,
    restoreMocks: true,
  },
})

const include = ['{src,stories,test}/**/*.test.{ts,tsx}']

// To load the source again for each file takes longer than most files' tests. So only a file that
// has a DOM, or touches mocks, timers or globals, gets a process of its own.
const loners = ['src', 'stories', 'test']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => /\.test\.tsx?$/.test(path) && !path.includes('node_modules'))
  .filter((path) => /@vitest-environment|\b(vi|globalThis)\./.test(readFileSync(path, 'utf8')))
  .map((path) => path.replaceAll('\\', '/'))

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    projects: [
      { extends: true, test: { name: 'alone', include: loners, setupFiles: 'test/setup.ts' } },
      {
        extends: true,
        test: {
          name: 'together',
          include,
          exclude: ['**/node_modules/**', ...loners],
          isolate: false,
        },
      },
    ],
  },
})
