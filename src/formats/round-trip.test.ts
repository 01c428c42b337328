import fc from 'fast-check'
import {
  columnsFromSchema,
  filterRows,
  parseFilters,
  toFilterJSON,
  toQuery,
  toSchema,
} from 'filterbar/core'
import { expect, test } from 'vitest'
import { hostileText, statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context, rows, where } from '../../test/table'

const anyState = statesOf(columns, hostileText)
const anyIds = fc.uniqueArray(
  hostileText.filter((id) => id !== '*' && id !== ''),
  { minLength: columns.length, maxLength: columns.length },
)

function renamed(node, ids) {
  return JSON.parse(JSON.stringify(node), (key, value) =>
    key === 'columnId' ? (ids[columns.findIndex((column) => column.id === value)] ?? value) : value,
  )
}

test('any state comes back from both formats in canonical form', () => {
  fc.assert(
    fc.property(anyState, anyIds, (original, ids) => {
      const config = columnsFromSchema(
        toSchema(columns).map((column, i) => ({ ...column, id: ids[i] })),
      )
      const state = renamed(original, ids)
      const canonical = parseFilters(state, config)
      expect(canonical.issues).toEqual([])
      expect(parseFilters(canonical.filters, config)).toEqual(canonical)
      expect(parseFilters(JSON.stringify(toFilterJSON(state, config)), config)).toEqual(canonical)
      expect(parseFilters(toQuery(state, config), config, { locale: 'de' })).toEqual(canonical)
    }),
    runs(1500),
  )
})

test('what is read back selects the same rows', () => {
  fc.assert(
    fc.property(statesOf(columns), (state) => {
      const { filters } = parseFilters(toQuery(state, columns), columns)
      expect(filterRows(rows, filters, columns, context)).toEqual(
        filterRows(rows, state, columns, context),
      )
    }),
    runs(300),
  )
})

test.each([
  [
    [where('status', 'is any of', 'todo', 'doing'), where('points', 'is between', 1, 8)],
    'status:todo,doing points:1..8',
  ],
  [
    [where('labels', 'exclude', 'bug'), where('*', 'contains', 'dark mode')],
    '-labels:bug "dark mode"',
  ],
  [
    [{ or: [where('due', 'is before', 'today'), where('due', 'is empty')] }],
    'due:<today OR due:empty()',
  ],
  [[where('status', 'is', 'To do')], 'status:is("To do")'],
  [[where('status', 'is', 'a,b')], 'status:"a,b"'],
  [[where('title', 'is', 'x')], 'title:=x'],
  [[where('points', 'is any of', 5)], 'points:is_any_of(5)'],
  [[where('points', 'is any of', 5, 8)], 'points:5, 8'],
  [[where('points', 'is between', null, 5)], 'points:<=5'],
  [[where('points', 'is not between', null, 5)], '-points:..5'],
  [[where('opens', 'is between', '09:00', null)], 'opens:09:00..'],
  [[{ not: where('status', 'is', 'todo'), disabled: true }], '~-(status:todo)'],
  [[where('*', 'contains', '[x]'), where('*', 'contains', 'OR')], '"[x]" "OR"'],
  [[where('title', 'contains'), { or: [{ and: [] }, where('urgent', 'is', true)] }], 'urgent:true'],
])('query text %#', (state, text) => {
  expect(toQuery(state, columns)).toBe(text)
})

test('the shared JSON has the documented shape', () => {
  const state = [
    where('status', 'is any of', 'todo', 'doing'),
    {
      or: [
        where('points', 'is greater than', 5),
        { not: where('due', 'is in the last', '7d'), disabled: true },
      ],
    },
  ]
  expect(toFilterJSON(state, columns)).toEqual([
    { field: 'status', operator: 'is_any_of', values: ['todo', 'doing'] },
    {
      or: [
        { field: 'points', operator: 'greater_than', values: [5] },
        { not: { field: 'due', operator: 'in_last', values: ['7d'] }, disabled: true },
      ],
    },
  ])
})

test('a Date is stored as its day on a date column, and as an instant on a dateTime column', () => {
  const date = new Date('2026-03-10T02:00Z')
  const state = [where('due', 'is', date), where('created', 'is after', date)]
  expect(toQuery(state, columns, { timeZone: 'America/Sao_Paulo' })).toBe(
    'due:2026-03-09 created:>2026-03-10T02:00:00.000Z',
  )
})

test('a condition that no longer applies is written, so that its reader is told', () => {
  const state = [
    { columnId: 'gone', type: 'option', operator: 'is any of', values: ['a', 'b'] },
    where('points', 'is', 'five'),
  ]
  expect(toQuery(state, columns)).toBe('gone:is_any_of(a,b) points:equals(five)')
  expect(
    parseFilters(toFilterJSON(state, columns), columns).issues.map((issue) => issue.code),
  ).toEqual(['unknown-column', 'invalid-value'])
})

test('a column’s operator list holds for parsed input, and sets the default', () => {
  const config = columnsFromSchema([
    { id: 'n', type: 'number', operators: ['is greater than', 'is between'] },
    { id: 'one', type: 'option', operators: ['is'] },
    { id: 'many', type: 'option', operators: ['is any of'] },
  ])
  const read = (text) => parseFilters(text, config)
  expect(read('n:5').filters[0].operator).toBe('is greater than')
  expect(read('n:..5').filters[0]).toMatchObject({ operator: 'is between', values: [null, 5] })
  expect(read('many:is(a)').filters[0].operator).toBe('is any of')
  expect(read('n:<5 -one:a one:a,b').issues.map((issue) => issue.code)).toEqual([
    'unknown-operator',
    'unknown-operator',
    'invalid-value',
  ])
})
