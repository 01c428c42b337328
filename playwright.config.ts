import { defineConfig } from '@playwright/test'
import { chromiumOptions, firefoxOptions } from './scripts/find-browser.js'

const chromium = await chromiumOptions()
const firefox = firefoxOptions()

// A test's page lives for a second or two, which is too short to repay most of V8's optimising.
const OPTIMISE_LATE =
  '--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=100000'

export default defineConfig({
  testDir: 'e2e',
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
        launchOptions: { ...chromium, args: [...chromium.args, OPTIMISE_LATE] },
        // Playwright empties it between tests, and the page's process keeps its compiled code.
        reuseContext: true,
      },
    },
    { name: 'site', testMatch: 'e2e/site.spec.ts', use: { launchOptions: chromium } },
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
