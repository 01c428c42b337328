import { defineConfig } from '@playwright/test'
import { launchOptions } from '../chromium.js'

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results/consumers',
  globalSetup: './pack.js',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 600_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { actionTimeout: 60_000, launchOptions },
})
