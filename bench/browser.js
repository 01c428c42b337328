import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { chromiumOptions } from '../scripts/find-browser.js'
import { median, round, target } from './report.js'

const LOADS = 3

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

// On a page of its own, while the bar has yet to read the columns.
const HURRIED = {
  name: 'typing in the menu as soon as the first rows show',
  keys: ['f', ...'done'],
  shows: '[data-highlighted][aria-checked]:has-text("Done")',
}

const FIRST_ROWS = 'first rows'

/** The longest task on the page's main thread while `run` runs, from Chromium's own trace. */
async function longestTask(browser, page, run) {
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing', '__metadata'],
  })
  await run()
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  const mainThreads = traceEvents
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(({ pid, tid }) => `${pid}/${tid}`)
  // Before that, the story is making its rows.
  const since = traceEvents.find(({ name }) => name === FIRST_ROWS)?.ts ?? 0
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts }) =>
      name === 'RunTask' && ts > since && mainThreads.includes(`${pid}/${tid}`),
  )
  if (tasks.length === 0) throw new Error('The trace has no tasks.')
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1000), 0)
}

/** Runs in the page. Marks the end of the frame that first has rows. */
function markFirstRows(mark) {
  function look() {
    if (!document.querySelector('[data-testid=total]')) return requestAnimationFrame(look)
    setTimeout(() => console.info(performance.mark(mark).name))
  }
  look()
}

async function load(page, url) {
  await page.addInitScript(markFirstRows, FIRST_ROWS)
  const isShown = page.waitForEvent('console', (message) => message.text() === FIRST_ROWS)
  await page.goto(url)
  await isShown
}

async function press(page, keys) {
  for (const key of keys) {
    await page.keyboard.press(key)
    // Longer than the bar's debounce, so that each key is an edit.
    await page.waitForTimeout(200)
  }
  await page.waitForTimeout(300)
}

/** A new browser each time, so that no code is compiled and no font loaded ahead. */
async function playActions(url, size) {
  const browser = await chromium.launch(await chromiumOptions())
  try {
    const page = await browser.newPage()
    const story = `${url}iframe.html?id=features--million-rows&args=size:${size}`
    // The time that a person takes to reach the bar, in which it reads the columns.
    const loadAndWait = () => load(page, story).then(() => page.waitForTimeout(2000))
    const times = [await longestTask(browser, page, loadAndWait)]
    for (const { keys, shows } of ACTIONS) {
      times.push(await longestTask(browser, page, () => press(page, keys)))
      await page.locator(shows).first().waitFor({ timeout: 2000 })
    }
    await page.close()
    const hurried = await browser.newPage()
    const loadAndType = () => load(hurried, story).then(() => press(hurried, HURRIED.keys))
    times.push(await longestTask(browser, hurried, loadAndType))
    await hurried.locator(HURRIED.shows).waitFor({ timeout: 5000 })
    return { version: browser.version(), times }
  } finally {
    await browser.close()
  }
}

async function report(url, size) {
  const loads = []
  while (loads.length < LOADS) loads.push(await playActions(url, size))
  console.log(
    `\nChromium ${loads[0].version}, production build, ${size.toLocaleString('en')} rows: the longest task in ${LOADS} loads`,
  )
  const names = [
    'the two seconds after the first rows',
    ...[...ACTIONS, HURRIED].map(({ name }) => name),
  ]
  for (const [index, name] of names.entries()) {
    const times = loads.map((one) => one.times[index])
    target(`${name} (median ${round(median(times))})`, Math.max(...times), '≤', 50, ' ms')
  }
}

export async function benchBrowser() {
  execSync('npm run --silent build:storybook', { stdio: 'ignore' })
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 0 },
  })
  try {
    for (const size of [100_000, 1_000_000]) await report(server.resolvedUrls.local[0], size)
  } finally {
    await server.close()
  }
}
