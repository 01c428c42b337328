// `npm run bench` runs all parts; `npm run bench -- edits memory` runs those.

import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { benchBrowser } from './browser.js'
import { benchEdits } from './edits.js'
import { benchFromData } from './from-data.js'
import { benchGrowth } from './growth.js'
import { benchInputToPaint } from './input-to-paint.js'
import { benchLive } from './live.js'
import { benchLongSearch } from './long-search.js'
import { benchMemory } from './memory.js'
import { benchOneOff } from './one-off.js'
import { benchRelated } from './related.js'
import { benchSql } from './sql.js'
import { benchTable } from './table.js'
import { benchTypes } from './types.js'

const PARTS = {
  edits: benchEdits,
  live: benchLive,
  'long-search': benchLongSearch,
  'one-off': benchOneOff,
  'from-data': benchFromData,
  growth: benchGrowth,
  sql: benchSql,
  table: benchTable,
  related: benchRelated,
  memory: benchMemory,
  types: benchTypes,
  browser: () => benchInputToPaint().then(benchBrowser),
}
const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !(name in PARTS))
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`)

if (chosen.length === 1) {
  await PARTS[chosen[0]]()
} else {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`)
  // Each in a new process, so that one part's garbage and compiled code cannot sway another.
  for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) {
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], name], {
      stdio: 'inherit',
    })
  }
}
