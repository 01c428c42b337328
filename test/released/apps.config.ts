import { defineConfig } from '@playwright/test'
import consumers from '../../e2e/consumers/playwright.config'
import { checkout } from './trees.js'

// Runs the apps of the release whose tree is the working directory, as its specs expect.
export default defineConfig({
  ...consumers,
  testDir: `${process.cwd()}/e2e/consumers`,
  outputDir: checkout.path('test-results/released'),
  globalSetup: checkout.path('e2e/consumers/pack.js'),
})
