import { expect, test } from 'vitest'
import { settleColumn, shareEvidence, zoneOfTimes } from './settle-column.js'

async function settled(cells) {
  const headings = Object.keys(cells)
  const rows = [0, 1].map((at) => Object.fromEntries(headings.map((key) => [key, cells[key][at]])))
  return shareEvidence(rows, await Promise.all(headings.map((key) => settleColumn(rows, key))))
}
const OPEN_DAYS = ['01/02/2026', '03/04/2026']

test.each([
  [OPEN_DAYS, ['25/02/2026', '03/04/2026'], 'en-GB'],
  [OPEN_DAYS, ['02/25/2026', '03/04/2026'], 'en-US'],
  [['1.234', '2.000'], ['1,5', '2,25'], 'de'],
  [['1.234', '2.000'], ['1.5', '2.25'], 'en-US'],
])('%j beside %j is read as %s', async (open, telling, locale) => {
  const [first, , last] = await settled({ a: open, b: telling, c: open })
  for (const column of [first, last])
    expect(column).toMatchObject({ issues: [], correction: { answer: { locale, isShared: true } } })
})

test('the question stays where the other columns disagree', async () => {
  const [{ issues }] = await settled({
    a: OPEN_DAYS,
    b: ['25/02/2026', '26/02/2026'],
    c: ['02/25/2026', '02/26/2026'],
  })
  expect(issues).toMatchObject([{ reason: 'undecidedDayOrder' }])
})

test.each([
  [
    ['$5.00', '€5.00'],
    ['$', '€'],
  ],
  [
    ['5,00 EUR', '-1 200,00 CHF'],
    ['EUR', 'CHF'],
  ],
  [['5 kr', '7'], []],
  [['$5', '($7)'], []],
])('the units that %j mixes are %j', async (cells, units) => {
  const [{ mixedUnits }] = await settled({ sum: cells })
  expect(mixedUnits).toEqual(units)
})

test('a file’s times are typed in the zone that a heading names', async () => {
  const times = ['2026-02-01 10:30', '2026-02-01 15:30']
  const days = ['2026-02-01T00:00:00Z', '2026-02-02T00:00:00Z']
  expect(zoneOfTimes(await settled({ day: days, 'Time (UTC)': times }))).toBe('UTC')
  expect(zoneOfTimes(await settled({ day: days, time: times }))).toBeUndefined()
})
