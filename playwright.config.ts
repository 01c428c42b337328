import { defineConfig } from '@playwright/test'
import { chromiumOptions, firefoxOptions } from './scripts/find-browser.js'

const firefox = firefoxOptions()

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'consumers/**',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL: process.env.E2E_URL,
    viewport: { width: 1200, height: 800 },
    actionTimeout: 20_000,
  },
  globalSetup: './e2e/serve.js',
  projects: [
    { name: 'chromium', use: { launchOptions: await chromiumOptions() } },
    ...(firefox
      ? [
          {
            name: 'firefox',
            testMatch: 'flows.spec.ts',
            use: { browserName: 'firefox', launchOptions: firefox },
          },
        ]
      : []),
  ],
})
