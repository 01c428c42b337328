import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { chromiumOptions } from '../scripts/find-browser.js'
import { median, round, target } from './report.js'

const LOADS = 5

// Keys only: Playwright's locators run in the page, and would count as its tasks. Each action
// goes on from the one before, and `shows` proves afterwards that it did what it says.
const ACTIONS = [
  { name: 'opening the menu for the first time', keys: ['f'], shows: '[data-content=menu]' },
  { name: 'typing in the menu', keys: [...'stat'], shows: '[data-highlighted]:has-text("Status")' },
  {
    name: 'ticking options',
    keys: ['Enter', 'Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'Escape'],
    shows: '[data-column=status]:has-text("3 statuses")',
  },
  {
    name: 'typing a text filter',
    keys: ['f', ...'title', 'Enter', ...'dark', 'Escape'],
    shows: '[data-column=title]:has-text("dark")',
  },
  {
    name: 'opening the number editor, and typing in it',
    keys: ['f', ...'estim', 'Enter', '3', 'Escape'],
    shows: '[data-column=estimate]:has-text("3")',
  },
  {
    name: 'opening the date editor, and typing in it',
    keys: ['f', ...'created', 'Enter', ...'today', 'Escape'],
    shows: '[data-column=created]:has-text("today")',
  },
  {
    name: 'opening 10,000 options',
    keys: ['f', ...'custom', 'Enter'],
    shows: '[aria-setsize="10000"]',
  },
  {
    name: 'searching and ticking them',
    keys: [...'r 77', 'Enter', 'Escape'],
    shows: '[data-column=customer]:has-text("Customer 77")',
  },
]

/** The longest task on the page's main thread, from Chromium's own trace. */
async function longestTask(browser, page, { keys, shows }) {
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', '__metadata'],
  })
  for (const key of keys) {
    await page.keyboard.press(key)
    // Longer than the bar's debounce, so that each key is an edit.
    await page.waitForTimeout(200)
  }
  await page.waitForTimeout(300)
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  await page.locator(shows).first().waitFor({ timeout: 2000 })
  const mainThreads = traceEvents
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(({ pid, tid }) => `${pid}/${tid}`)
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && mainThreads.includes(`${pid}/${tid}`),
  )
  if (tasks.length === 0) throw new Error('The trace has no tasks.')
  return Math.max(...tasks.map(({ dur = 0 }) => dur / 1000))
}

/** A new browser each time, so that no code is compiled and no font loaded ahead. */
async function playActions(url, size) {
  const browser = await chromium.launch(await chromiumOptions())
  try {
    const page = await browser.newPage()
    await page.goto(`${url}iframe.html?id=features--million-rows&args=size:${size}`)
    await page.getByText(`${size.toLocaleString('en')} issues`).waitFor()
    // The time that a person takes to reach the bar, in which it reads the columns.
    await page.waitForTimeout(2000)
    const times = []
    for (const action of ACTIONS) times.push(await longestTask(browser, page, action))
    return { version: browser.version(), times }
  } finally {
    await browser.close()
  }
}

export async function benchBrowser() {
  execSync('npm run --silent build:storybook', { stdio: 'ignore' })
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 6108 },
  })
  try {
    const loads = []
    while (loads.length < LOADS)
      loads.push(await playActions(server.resolvedUrls.local[0], 100_000))
    console.log(
      `\nChromium ${loads[0].version}, production build, 100,000 rows: the longest task in ${LOADS} loads`,
    )
    for (const [index, { name }] of ACTIONS.entries()) {
      const times = loads.map((load) => load.times[index])
      target(`${name} (median ${round(median(times))})`, Math.max(...times), '≤', 50, ' ms')
    }
  } finally {
    await server.close()
  }
}
