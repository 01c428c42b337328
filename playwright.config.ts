import { defineConfig } from '@playwright/test'
import { launchOptions } from './e2e/chromium.js'
import { firefoxOptions } from './scripts/find-browser.js'

const firefox = firefoxOptions()

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'test-results/browser',
  fullyParallel: true,
  // For two cores: a worker often waits, for a debounce or an animation.
  workers: 3,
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
      testIgnore: ['consumers/**', 'webkit/**', 'site.spec.ts'],
      use: {
        launchOptions,
        // Playwright empties it between tests, and the page's process keeps its compiled code.
        reuseContext: true,
      },
    },
    { name: 'site', testMatch: 'e2e/site.spec.ts', use: { launchOptions } },
    { name: 'webkit', testDir: 'e2e/webkit', workers: 2 },
    ...(firefox
      ? [
          {
            name: 'firefox',
            workers: 2,
            // Every flow by keyboard. Clicks only stand in for taps here, so two flows do for those.
            grep: /by keyboard|options, operators|date editors/,
            testMatch: 'e2e/flows.spec.ts',
            use: { browserName: 'firefox', launchOptions: firefox },
          },
        ]
      : []),
  ],
})
