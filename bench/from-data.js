import assert from 'node:assert/strict'
import { columnsFromData } from 'filterbar/core'
import { figure, median, round, timed } from './report.js'

/** Spreads row numbers over 0 to 1, so that few cells repeat. */
const scatter = (row) => (row * 0.6180339887) % 1
const moment = (row) => new Date(1.5e12 + scatter(row) * 3e11)
const iso = (row) => moment(row).toISOString()

/** Each column's heading, the type that it must be given, and its cells as a file holds them. */
const COLUMNS = [
  ['id', 'number', (row) => `${row}`],
  ['weight', 'number', (row) => (scatter(row) * 1e4).toFixed(2)],
  ['score', 'number', scatter],
  ['price', 'number', (row) => `$${Math.round(scatter(row) * 1e6).toLocaleString('en')}.50`],
  ['Betrag', 'number', (row) => (scatter(row) * 1e3).toFixed(2).replace('.', ',')],
  ['share', 'number', (row) => `${(scatter(row) * 100).toFixed(1)}%`],
  ['stock', 'number', (row) => (row % 10 ? `${Math.floor(scatter(row) * 1e5)}` : 'N/A')],
  ['seen', 'dateTime', iso],
  ['due', 'date', (row) => iso(row).slice(0, 10)],
  ['paid', 'dateTime', (row) => iso(row).replace(/(\d+)-(\d+)-(\d+)T(.{5}).*/, '$3/$2/$1 $4')],
  ['sent', 'dateTime', (row) => moment(row).toUTCString()],
  ['created_at', 'dateTime', (row) => `${Math.floor(moment(row) / 1000)}`],
  ['status', 'option', (row) => `status ${row % 9}`],
  ['team', 'option', (row) => `team ${row % 150}`],
  ['active', 'boolean', (row) => (row % 3 ? 'Y' : 'N')],
  ['title', 'text', (row) => `A title about ${scatter(row)}`],
  ['email', 'text', (row) => `user${row}@example.com`],
  ['zip', 'text', (row) => `${row % 99_999}`.padStart(5, '0')],
  ['key', 'text', (row) => scatter(row).toString(36)],
  ['tags', 'multiOption', (row) => [...'abcd'].filter((_, bit) => row & (1 << bit)).join(', ')],
]

function measure(size) {
  const json = JSON.stringify(
    Array.from({ length: size }, (_, row) =>
      Object.fromEntries(COLUMNS.map(([heading, , cellAt]) => [heading, cellAt(row)])),
    ),
  )
  const samples = Array.from({ length: 5 }, () => {
    const parsing = timed(() => JSON.parse(json))
    const { result, ms } = timed(() => columnsFromData(parsing.result))
    assert.deepEqual(
      result.map(({ type }) => type),
      COLUMNS.map(([, type]) => type),
    )
    return { ours: ms, parse: parsing.ms }
  })
  const [ours, parse] = ['ours', 'parse'].map((key) => median(samples.map((sample) => sample[key])))
  console.log(
    `${size} rows: ours ${round(ours)} ms, JSON.parse of the same rows ${round(parse)} ms`,
  )
  return ours
}

export function benchFromData() {
  console.log(`\ncolumnsFromData on ${COLUMNS.length} columns; median of 5 runs`)
  const [small, large] = [100_000, 400_000].map(measure)
  figure('100,000 rows', small, ' ms')
  figure('four times the rows', large / small)
}
