import { defineConfig } from '@playwright/test'
import browser from '../../../playwright.config'

const { use } = browser.projects.find(({ name }) => name === 'chromium')

export default defineConfig({
  ...browser,
  testDir: '.',
  outputDir: '../../../test-results/markup',
  globalSetup: './serve.js',
  projects: [{ use: { ...use, reducedMotion: 'reduce' } }],
})
