import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { chromiumOptions } from '../scripts/find-browser.js'
import { target } from './report.js'

const ACTIONS = {
  'a keystroke in the menu': async (page) => {
    await page.getByRole('button', { name: 'Filter', exact: true }).click()
    await page.keyboard.type('stat', { delay: 150 })
    await page.keyboard.press('Enter')
  },
  'an edit': async (page) => {
    for (const key of ['Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'Escape'])
      await page.keyboard.press(key, { delay: 100 })
  },
  'a keystroke in a text filter': async (page) => {
    await page.keyboard.press('Enter')
    await page.keyboard.type('title\n', { delay: 100 })
    await page.keyboard.type('dark m', { delay: 250 })
    await page.keyboard.press('Escape')
  },
  'opening 10,000 options': async (page) => {
    await page.keyboard.press('Enter')
    await page.keyboard.type('customer\n', { delay: 100 })
    await page.locator('[aria-setsize="10000"]').first().waitFor()
  },
}

/** The longest task on the page's main thread, from Chromium's own trace. */
async function longestTask(browser, page, action) {
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', '__metadata'],
  })
  await action(page)
  await page.waitForTimeout(400)
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  const mainThreads = traceEvents
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(({ pid, tid }) => `${pid}/${tid}`)
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && mainThreads.includes(`${pid}/${tid}`),
  )
  if (tasks.length === 0) throw new Error('The trace has no tasks.')
  return Math.max(...tasks.map(({ dur = 0 }) => dur / 1000))
}

export async function benchBrowser() {
  execSync('npm run --silent build:storybook', { stdio: 'ignore' })
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 6108 },
  })
  const browser = await chromium.launch(await chromiumOptions())
  try {
    console.log(`\nChromium ${browser.version()}, production build, 100,000 rows: the longest task`)
    const page = await browser.newPage()
    await page.goto(
      `${server.resolvedUrls.local[0]}iframe.html?id=features--million-rows&args=size:100000`,
    )
    await page.getByText('100,000 issues').waitFor()
    // The time that a person takes to reach the bar, in which it reads the columns.
    await page.waitForTimeout(2000)
    for (const [name, action] of Object.entries(ACTIONS))
      target(name, await longestTask(browser, page, action), '≤', 50, ' ms')
  } finally {
    await browser.close()
    await server.close()
  }
}
