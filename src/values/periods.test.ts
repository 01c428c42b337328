import { columnsFromSchema, filterRows, parseFilters } from 'filterbar/core'
import { expect, test } from 'vitest'
import { DAY, isoDay } from './wall-clock'

const columns = columnsFromSchema([{ id: 'day', type: 'date' }])
const rows = Array.from({ length: 3000 }, (_, n) => ({ day: isoDay(Date.UTC(2020, 0) + n * DAY) }))

test.each([
  ['2026-W01', '2026-03-10', '2025-12-29', '2026-01-04'],
  ['2020-W53', '2026-03-10', '2020-12-28', '2021-01-03'],
  ['2021-W01', '2026-03-10', '2021-01-04', '2021-01-10'],
  ['year@4', '2026-03-31', '2025-04-01', '2026-03-31'],
  ['year@4', '2026-04-01', '2026-04-01', '2027-03-31'],
  ['year@10-1', '2026-03-10', '2024-10-01', '2025-09-30'],
  ['quarter@2', '2026-01-31', '2025-11-01', '2026-01-31'],
  ['quarter@2+1', '2026-03-31', '2026-05-01', '2026-07-31'],
])('%s, on %s, is %s to %s', (value, today, first, last) => {
  const context = { now: `${today}T23:30`, timeZone: 'America/Santiago', weekStartsOn: 0 }
  const { filters } = parseFilters(`day:${value}`, columns)
  const days = filterRows(rows, filters, columns, context).map(({ day }) => day)
  expect([filters[0].values, days[0], days.at(-1)]).toEqual([[value], first, last])
})

test.each(['2025-W53', '2026-W00', 'year@13', 'month@4'])('%s is refused', (value) =>
  expect(parseFilters(`day:${value}`, columns).issues).toHaveLength(1),
)
