// How long a person waits from a click or a key to the next paint. Alone, after a build:
//   node bench/input-to-paint.js [--rows 10000,100000] [--loads 5]
//   node bench/input-to-paint.js --profile open|key|enter|tick [--rows 10000]

import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'
import { chromiumOptions } from '../scripts/find-browser.js'
import { measureVisit, SLOWDOWN, THRESHOLD_MS } from './input-to-paint/measure.js'
import { ACTIONS, VISITS } from './input-to-paint/visits.js'
import { median, round, target } from './report.js'

const ROOT = resolve('bench/input-to-paint')
const OUTPUT = resolve('.cache/input-to-paint')
const PAGES = ['bar', 'bare']
const ROWS = [10_000, 100_000]
const LOADS = 5
const TARGETS = { rows: 10_000, ratios: { open: 1.1, key: 2, enter: 2, tick: 2 } }

/** Builds the pages for production, from dist, and lends `use` a function that visits one. */
async function withPages({ minify }, use) {
  const config = {
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    build: {
      outDir: resolve(OUTPUT, minify ? 'minified' : 'readable'),
      emptyOutDir: true,
      minify,
      rolldownOptions: { input: PAGES.map((name) => resolve(ROOT, `${name}.html`)) },
    },
  }
  await build(config)
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  let browser
  try {
    browser = await chromium.launch(await chromiumOptions())
    const visit = (name, rows, { play }, profile) =>
      measureVisit(
        browser,
        `${server.resolvedUrls.local[0]}${name}.html?rows=${rows}`,
        (page, measure) => play(page, name, measure),
        profile,
      )
    await use(visit, browser.version())
  } finally {
    await browser?.close()
    await server.close()
  }
}

const printed = (ms) => (ms === THRESHOLD_MS ? `≤${ms}` : ms)
const summary = (times) => `${printed(median(times))} ms (${times.map(printed).join(' ')})`

function report(rows, loads) {
  for (const [action, name] of Object.entries(ACTIONS)) {
    const bar = loads.map((load) => load.bar[action])
    const bare = loads.map((load) => load.bare[action])
    const line = `${name}, ${summary(bar)} against the bare list's ${summary(bare)}`
    const ratio = median(bar) / median(bare)
    if (rows === TARGETS.rows) target(line, ratio, '≤', TARGETS.ratios[action])
    else console.log(`       ${line}: ${round(ratio)}×`)
  }
}

export async function benchInputToPaint({ rowCounts = ROWS, loadCount = LOADS } = {}) {
  await withPages({ minify: true }, async (visit, version) => {
    for (const rows of rowCounts) {
      const loads = []
      while (loads.length < loadCount) {
        const load = { bar: {}, bare: {} }
        // In turns, so that a busy spell of the machine slows both pages.
        for (const one of VISITS) {
          for (const name of PAGES) Object.assign(load[name], await visit(name, rows, one))
        }
        loads.push(load)
      }
      console.log(
        `\nChromium ${version}, production build, ${rows.toLocaleString('en')} rows, CPU slowed ${SLOWDOWN} times: input to paint, median of ${loadCount} loads`,
      )
      report(rows, loads)
    }
  })
}

async function saveProfile(action, rowCounts = [TARGETS.rows]) {
  const chosen = VISITS.find(({ actions }) => actions.includes(action))
  if (!chosen) {
    const names = Object.keys(ACTIONS).join(', ')
    throw new Error(`There is no action "${action}". Choose from: ${names}.`)
  }
  await withPages({ minify: false }, async (visit) => {
    for (const rows of rowCounts) {
      const file = resolve(OUTPUT, `${action}-${rows}.cpuprofile`)
      const times = await visit('bar', rows, chosen, { action, file })
      console.log(`${ACTIONS[action]}, ${printed(times[action])} ms with the profiler on: ${file}`)
    }
  })
}

function countOf(flag, text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new Error(`--${flag} takes a whole number above 0, not "${text}".`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const text = { type: 'string' }
  const { values } = parseArgs({ options: { rows: text, loads: text, profile: text } })
  const rowCounts = values.rows?.split(',').map((one) => countOf('rows', one))
  const loadCount = values.loads === undefined ? undefined : countOf('loads', values.loads)
  if (values.profile) await saveProfile(values.profile, rowCounts)
  else await benchInputToPaint({ rowCounts, loadCount })
}
