import { expect, test } from 'vitest'
import { settleColumn, shareEvidence } from './settle-column.js'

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
