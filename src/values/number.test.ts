import {
  columnsFromSchema,
  createCellReader,
  defineOperator,
  describeFilters,
  filterRows,
  parseFilters,
  toFilterJSON,
  toQuery,
} from 'filterbar/core'
import { expect, test } from 'vitest'
import { readQuantity } from './typed/quantity'

const LONG = '87654321.987654321'
const columnsWith = (more) => columnsFromSchema([{ id: 'x', type: 'number', ...more }])
const columns = columnsWith({})

function valuesOf(input, context, own = columns) {
  const { filters, issues } = parseFilters(input, own, context)
  expect(issues).toEqual([])
  return filters[0].values
}

test.each([
  [LONG, LONG],
  [`+00${LONG}000`, LONG],
  ['-8.7654321987654321e7', `-${LONG}`],
  ['1.2345678901234567891e-5', '0.000012345678901234567891'],
  ['0.30000000000000004', 0.1 + 0.2],
  ['1.500000000000000000', 1.5],
  ['9007199254740993.000', '9007199254740993'],
  ['1.0000000000000000001e-999', 0],
])('%s is stored as %j', (text, stored) => {
  expect(valuesOf([{ columnId: 'x', operator: 'is', values: [text] }])).toEqual([stored])
  expect(valuesOf(`x:${text}`)).toEqual([stored])
})

test('a long decimal keeps its digits in JSON, in query text and in a sentence', () => {
  const { filters } = parseFilters(`[{"columnId":"x","operator":"is","values":[${LONG}]}]`, columns)
  expect(filters[0].values).toEqual([LONG])
  expect(toQuery(filters, columns)).toBe(`x:${LONG}`)
  expect(valuesOf(JSON.stringify(toFilterJSON(filters, columns)))).toEqual([LONG])
  expect(describeFilters(filters, columns, { locale: 'en' })).toContain('87,654,321.987654321')
})

test('and as people type it', () => {
  expect(valuesOf('x:"87.654.321,987654321"', { locale: 'de' })).toEqual([LONG])
  expect(readQuantity('87654.321987654321k', 'en')).toBe(LONG)
  expect(readQuantity(`($${LONG})`, 'en', { style: 'currency', currency: 'USD' })).toBe(`-${LONG}`)
})

test('and in cells that are written for a locale, or held by a library', () => {
  const decimal = (text) => ({ toFixed: () => text, toString: () => text })
  const cells = ['87.654.321,987654321 €', decimal(LONG), decimal('87654321.987654322')]
  const rows = cells.map((x) => ({ x }))
  const german = columnsWith({ cells: { locale: 'de' } })
  expect(filterRows(rows, parseFilters(`x:${LONG}`, german).filters, german)).toEqual(
    rows.slice(0, 2),
  )
})

test('an app’s own code is given a number', () => {
  const seen = []
  const near = defineOperator({
    name: 'near',
    json: 'near',
    value: 'number',
    test:
      ([value]) =>
      (cell) =>
        seen.push(value, cell) > 0,
  })
  const [column] = columns
  const own = [{ ...column, extraOperators: [near] }]
  filterRows([{ x: LONG }], [{ columnId: 'x', operator: 'near', values: [LONG] }], own)
  expect([...seen, createCellReader(column)({ x: LONG })]).toEqual(Array(3).fill(Number(LONG)))
})
