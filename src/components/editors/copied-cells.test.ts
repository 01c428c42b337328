import { columnsFromData, filterRows, parseFilters } from 'filterbar/core'
import { expect, test } from 'vitest'
import { defaultOperator } from '../../columns/operators'
import { scopeOf } from '../../columns/read-scope'
import { looseReadings } from '../../formats/query/typed/loose-readings'
import { typedScope } from '../../formats/query/typed/typed-scope'
import { phraseIn } from './read-typed'

const context = { timeZone: 'America/New_York', now: Date.UTC(2026, 5, 1) }
const locale = 'en-US'

function tableOf(id, cells) {
  const rows = cells.map((cell) => ({ [id]: cell }))
  const columns = columnsFromData(rows)
  return {
    columns,
    scope: typedScope(scopeOf(columns, context), { locale }),
    found: (filters) => filterRows(rows, filters, columns, context).map((row) => row[id]),
  }
}

test.each([
  ['sum', ['101 202', '1 500', '101', '202']],
  ['sum', ['1 234,56 €', '101\u202f202 €', '1,00 €']],
  ['sum', ['1 234.50', '-12 345.75', '1.00', '1 500', '101 202', '1 500 000']],
  ['sum', ['$1 500', '$12.50', '$101 202', '$1']],
  ['date', ['2026-02-01T00:00:00Z', '2026-01-31T00:00:00.000Z']],
  ['date', ['20260201', '20260102']],
])('each %s of %j finds itself in the editor, the menu and the search box', (id, cells) => {
  const { columns, scope, found } = tableOf(id, cells)
  const operator = defaultOperator(columns[0])
  for (const cell of cells) {
    const { values } = phraseIn(cell, columns[0], operator, { ...scope, notation: 'cells' })
    const { query, guesses } = looseReadings(`${id} ${cell}`, scope)
    const typed = parseFilters(`${id}:${cell}`, columns, { ...context, typed: true, locale })
    const readings = [
      [{ columnId: id, operator: 'is', values }],
      query ?? guesses[0],
      typed.filters,
    ]
    expect(readings.map(found), cell).toEqual([[cell], [cell], [cell]])
  }
})

test('an editor can also read a spaced cell as the locale’s list', () => {
  const { columns, scope } = tableOf('sum', ['1 234.50', '101 202'])
  const read = (notation) =>
    phraseIn('101 202', columns[0], defaultOperator(columns[0]), { ...scope, notation }).values
  expect([read('cells'), read('locale')]).toEqual([[101202], [101, 202]])
})

test('the menu offers a date with dots, though no column is named', () => {
  const { scope, found } = tableOf('day', ['01.02.2026', '02.01.2026', '25.12.2026'])
  expect(looseReadings('01.02.2026', scope).guesses.map(found)).toEqual([
    ['01.02.2026'],
    ['02.01.2026'],
  ])
})
