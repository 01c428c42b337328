import fc from 'fast-check'
import { columnsFromSchema, filterRows } from 'filterbar/core'
import { expect, test } from 'vitest'
import { zones } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { timeBins } from './time-bins'
import { zoneNamed } from './zone'

const columns = columnsFromSchema([{ id: 'at', type: 'dateTime' }])
// Shortly before the clocks change in New York, in Paris, and on Lord Howe Island.
const STARTS = ['2026-11-01T04:10Z', '2026-03-08T05:00Z', '2026-10-24T23:31Z', '2026-04-04T13:00Z']

test('the range written for a bar selects exactly that bar’s rows, in any zone and at any scale', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...zones, 'America/New_York', 'Europe/Paris', 'Australia/Lord_Howe'),
      fc.constantFrom(...STARTS).map(Date.parse),
      fc.double({ min: 5.5, max: 12.5, noNaN: true }).map((power) => Math.round(10 ** power)),
      (timeZone, first, length) => {
        const zone = zoneNamed(timeZone)
        const { edges, from, upTo } = timeBins([first, first + length], {
          zone,
          weekStartsOn: 0,
          hasClock: true,
        })
        expect(edges.length).toBeLessThanOrEqual(57)
        expect([edges[0] <= first, edges.at(-1) > first + length]).toEqual([true, true])
        for (const bin of edges.slice(1).keys()) {
          const [start, end] = edges.slice(bin)
          const data = [start - 1, start, end - 1, end].map((at) => ({ at }))
          const between = {
            columnId: 'at',
            operator: 'is between',
            values: [from(bin), upTo(bin + 1)],
          }
          expect(filterRows(data, [between], columns, { timeZone })).toEqual(data.slice(1, 3))
        }
      },
    ),
    runs(200),
  )
})

test('a column of days has no bin shorter than one', () => {
  const calendar = { zone: zoneNamed('UTC'), weekStartsOn: 1, hasClock: false }
  const { from, upTo } = timeBins([Date.UTC(2026, 2, 3), Date.UTC(2026, 2, 5)], calendar)
  expect([from(1), upTo(2)]).toEqual(['2026-03-04', '2026-03-04'])
})
