import {
  columnsFromData,
  columnsFromSchema,
  createColumnConfigHelper,
  defineColumnType,
  describeFilters,
  filterRows,
  parseFilters,
  toSchema,
} from 'filterbar/core'
import { toSQL } from 'filterbar/sql'
import { expect, test } from 'vitest'

const col = createColumnConfigHelper()
const typed = (text, columns) => parseFilters(text, columns, { typed: true }).filters

test('cells are numbers of the unit, or text, and keep their seconds', () => {
  const columns = [col.duration('s').id('lap').build()]
  const cells = [
    170,
    '170',
    '0:02:50',
    '2:50',
    '2m 50s',
    'PT2M50S',
    '0:02:10',
    '2:50.5',
    'soon',
    null,
  ]
  const rows = cells.map((lap) => ({ lap }))
  const matching = (text) => filterRows(rows, typed(text, columns), columns).map(({ lap }) => lap)
  expect(matching('lap:0:02:50')).toEqual(cells.slice(0, 6))
  expect(matching('lap < 2m 30s')).toEqual(['0:02:10'])
  expect(matching('lap > 2:50')).toEqual(['2:50.5'])
  expect(describeFilters(typed('lap > 5400', columns), columns)).toBe('Lap is greater than 1h 30m')
})

test('a database is asked for a number of the unit', () => {
  const columns = [col.duration('ms').id('took').build()]
  expect(toSQL(typed('took > 1.1s', columns), columns, { dialect: 'sqlite' }).params).toEqual([
    1100,
  ])
})

test('a schema has the type and its unit', () => {
  const schema = [{ id: 'lap', type: 'duration', unit: 'min', displayName: 'Lap' }]
  expect(toSchema(columnsFromSchema(schema))).toEqual(schema)
  expect(() => columnsFromSchema([{ id: 'lap', type: 'duration' }])).toThrow(
    'needs the unit of its cells',
  )
  expect(() => col.duration('sec').id('lap').build()).toThrow('ms, s, min, h or d')
})

test('an app’s own type of that name stays its own', () => {
  const own = defineColumnType({ name: 'duration', read: String, operators: [] })
  expect(columnsFromSchema([{ id: 'lap', type: 'duration' }], [own])[0].customType).toBe(own)
})

test.each([
  ['time', ['0:02:50', '0:03:10', '1:00:00'], 'duration s'],
  ['time', ['26:15', '19:59'], 'duration s'],
  ['estimate', ['1h 30m', '45m'], 'duration s'],
  ['hours worked', ['7:30', '8:15'], 'duration min'],
  ['time', ['09:30:15', '17:00:00', '0:02:50'], 'time'],
  ['opens', ['5:30', '4:00'], 'time'],
  ['length', ['100m', '400m'], 'text'],
  ['decade', ['80s', '90s'], 'text'],
])('a column "%s" of %j is guessed to be %s', (name, cells, guess) => {
  const [{ type, unit }] = toSchema(columnsFromData(cells.map((cell) => ({ [name]: cell }))))
  expect([type, unit].join(' ').trim()).toBe(guess)
})
