import { defineConfig } from '@playwright/test'
import { chromiumOptions, firefoxOptions } from './scripts/find-browser.js'

const firefox = firefoxOptions()

export default defineConfig({
  testDir: 'e2e',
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
    {
      name: 'chromium',
      testIgnore: ['consumers/**', 'webkit/**'],
      use: { launchOptions: await chromiumOptions() },
    },
    { name: 'webkit', testDir: 'e2e/webkit' },
    ...(firefox
      ? [
          {
            name: 'firefox',
            // Every flow by keyboard. Clicks only stand in for taps here, so two flows do for those.
            grep: /by keyboard|options, operators|date editors/,
            testMatch: 'e2e/flows.spec.ts',
            use: { browserName: 'firefox', launchOptions: firefox },
          },
        ]
      : []),
  ],
})
