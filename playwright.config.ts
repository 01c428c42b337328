import { defineConfig } from '@playwright/test'
import { chromiumOptions, onPath } from './scripts/find-browser.js'

const firefox = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox')
if (process.env.CI && !firefox)
  throw new Error('CI also tests in Firefox. Install it, or set FIREFOX_PATH.')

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
            use: {
              browserName: 'firefox',
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            },
          },
        ]
      : []),
  ],
})
