import { defineConfig } from '@playwright/test'
import consumers from '../../e2e/consumers/playwright.config'
import { released } from './release.js'

export default defineConfig({
  ...consumers,
  testDir: released('e2e/consumers'),
  outputDir: '../../test-results/released',
  globalSetup: './free-ports.js',
  // That test installs the Node app again, from the repository that it takes itself to be in.
  grepInvert: /from a git URL/,
})
