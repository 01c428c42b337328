import {
  columnsFromSchema,
  createFilterStore,
  filterRows,
  parseFilters,
  toFilterJSON,
  toQuery,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import { columns, context, rows } from '../../../test/table'

/** The result as query text, followed by the reason for each issue. */
function read(input, own = {}, config = columns) {
  const { filters, issues } = parseFilters(input, config, { ...context, ...own })
  return [toQuery(filters, config), ...issues.map((issue) => `!${issue.reason}`)].join(' ').trim()
}

describe('short operator names', () => {
  test.each([
    ['points', 'neq', 5, '-points:5'],
    ['points', 'GTE', '5', 'points:>=5'],
    ['points', 'lt', 5, 'points:<5'],
    ['points', 'in', [1, 2], 'points:1, 2'],
    ['points', 'eq', [1, 2], 'points:1, 2'],
    ['points', 'between', [{ min: '1', max: '' }], 'points:>=1'],
    ['points', 'between', [1], '!needsTwoValues'],
    ['title', 'not_in', ['a', 'b'], '-title:=a,b'],
    ['title', 'contains', [''], ''],
    ['due', 'lte', '2026-03-01', 'due:<=2026-03-01'],
    ['due', 'after', '2026-03-01', 'due:>2026-03-01'],
    ['due', 'in', ['2026', 'today'], 'due:2026 OR due:today'],
    ['due', 'not_in', ['2026', 'today'], '(-due:2026 -due:today)'],
    ['opens', 'gte', '9:00', 'opens:09:00..'],
    ['status', 'is_null', undefined, 'status:empty()'],
    ['status', 'is_not_null', null, 'status:not_empty()'],
    ['status', 'is_null', true, 'status:empty()'],
    ['status', 'is_null', false, 'status:not_empty()'],
    ['status', 'isEmpty', 'false', 'status:not_empty()'],
    ['status', 'is_not_null', false, 'status:empty()'],
    ['status', 'is_null', 'todo', 'status:empty()'],
    ['points', 'is_null', 0, '!takesNoValue'],
    ['urgent', 'is_null', false, 'urgent:not_empty()'],
    ['urgent', 'is_null', [false], '!takesNoValue'],
    ['urgent', 'is_true', false, '-urgent:true'],
    ['urgent', 'is_false', true, 'urgent:false'],
    ['status', 'eq', null, 'status:empty()'],
    ['status', 'contains', 'to', '!unknownOperator'],
    ['urgent', 'is_true', undefined, 'urgent:true'],
    ['urgent', 'is_false', undefined, 'urgent:false'],
    ['labels', 'not_contains', ['a', 'b'], '-labels:a,b'],
  ])('%s %s %j', (field, operator, value, expected) => {
    expect(read([{ field, operator, value }])).toBe(expected)
  })
})

describe('what could change the result is never ignored', () => {
  const title = { field: 'title', operator: 'contains', value: 'a' }
  test.each([
    [{ ...title, caseSensitive: true }, '!unsupportedSetting'],
    [{ ...title, caseSensitive: false, id: 1, label: 'x', fuzzy: false }, 'title:a'],
    [{ ...title, fuzzy: true }, '!unsupportedSetting'],
    [{ ...title, not: true }, '-(title:a)'],
    [{ ...title, disabled: 'false' }, '!unsupportedSetting'],
    [{ field: 'title', operator: 'contains', val: 'a' }, '!unsupportedSetting'],
    [{ and: [title], or: [title] }, '!unsupportedSetting'],
    [{ xor: [title, title] }, '!unknownCombinator'],
    [{ AND: [title, { OR: [title, title] }] }, 'title:a (title:a OR title:a)'],
    [{ ...title, enabled: false }, '~title:a'],
    [{ ...title, enabled: true, not: false, valueTo: null, path: [0, 1] }, 'title:a'],
    [{ ...title, active: false }, '!unsupportedSetting'],
    [{ ...title, path: 'author.name' }, '!unsupportedSetting'],
    [{ ...title, Value: 'b' }, '!unsupportedSetting'],
    [{ field: 'points', type: '!=', value: 5 }, '-points:5'],
    [{ field: 'points', type: '>', value: 5 }, 'points:>5'],
    [{ field: 'points', type: 'Integer', value: 5 }, 'points:5'],
    [{ field: 'points', type: 'range', value: [1, 5] }, '!unsupportedSetting'],
    [{ field: 'points', variant: 'range', value: [1, 5] }, '!unsupportedSetting'],
    [{ field: 'title', type: 'like', value: 'a' }, '!unsupportedSetting'],
    [{ ...title, type: 'headline' }, 'title:a'],
    [{ ...title, type: '!=' }, '!unsupportedSetting'],
    [{ ...title, type: 'exclude' }, '!unsupportedSetting'],
    [{ and: [title, title], type: 'or' }, '!unsupportedSetting'],
    [{ or: [title, title], type: 'OR' }, 'title:a OR title:a'],
    [{ or: [title, title], type: 'group' }, 'title:a OR title:a'],
    ['notes:empty(false)', '!takesNoValue'],
    [{ status: 'todo' }, '!notFilter'],
    [{}, '!notFilter'],
    [5, '!notFilter'],
  ])('%j', (input, expected) => {
    expect(read(input)).toBe(expected)
  })
})

describe('an envelope', () => {
  const filters = [
    { field: 'title', value: 'a' },
    { field: 'points', value: 5 },
  ]
  const [both, either] = ['title:a points:5', 'title:a OR points:5']
  test.each([
    [{ logic: 'or' }, either],
    [{ Logic: 'OR', page: 2 }, either],
    [{ combinator: 'or' }, either],
    [{ conjunction: 'or' }, either],
    [{ operator: 'or', pageSize: 20 }, either],
    [{ type: 'or' }, either],
    [{ match: 'any' }, either],
    [{ match: 'all' }, both],
    [{ logic: 'or', joinOperator: 'or' }, either],
    [{ logic: 'or', joinOperator: 'and' }, '!unsupportedSetting'],
    [{ logic: 'xor' }, '!unknownCombinator'],
    [{ not: true }, `-(${both})`],
    [{ negate: true }, `-(${both})`],
    [{ disabled: true }, `~(${both})`],
    [{ page: 1, sort: 'id', timeZone: 'UTC', version: 1, name: 'Mine', type: 'view' }, both],
    [{ mode: 'any' }, `${both} !unsupportedSetting`],
    [{ type: 'not' }, `${both} !unsupportedSetting`],
    [{ search: 'b' }, `${both} !unsupportedSetting`],
    [{ or: filters }, `${both} !unsupportedSetting`],
  ])('%j', (keys, expected) => {
    expect(read({ ...keys, filters })).toBe(expected)
    expect(read(JSON.stringify({ ...keys, filters }))).toBe(expected)
    expect(read({ ...keys, filters: JSON.stringify(filters) })).toBe(expected)
  })

  test('is read as a group inside a list, or inside another', () => {
    const group = { logic: 'or', filters }
    for (const input of [[group], { filters: group }, { logic: 'and', filters: [group] }])
      expect(read(input)).toBe(either)
  })

  test.each([{ logic: 'or' }, { not: true }, { mode: 'any' }])(
    '%j is no part of query text',
    (keys) => {
      expect(read({ ...keys, filters: both })).toBe(`${both} !unsupportedSetting`)
    },
  )
})

describe('in filters that code gives', () => {
  const five = { columnId: 'points', operator: 'is', values: [5] }

  test.each([
    { field: 'points', type: '!=', value: 5 },
    { columnId: 'points', op: '>', values: [5] },
    { columnId: 'points', operator: 'is', vals: [5] },
    { ...five, negate: true },
    { ...five, enabled: false },
    { and: [five], muted: true },
    { points: 5 },
    null,
  ])('%j is refused, or is an issue', (node) => {
    expect(() => filterRows(rows, [node], columns)).toThrow(/not supported|not a condition/)
    expect(() => toFilterJSON([node], columns)).toThrow(/not supported|not a condition/)
  })

  test('the app may keep keys of its own on a whole condition', () => {
    const own = { ...five, addedBy: 'me', pinned: true }
    expect(toQuery([own, { columnId: 'due', operator: 'is empty', note: 1 }], columns)).toBe(
      'points:5 due:empty()',
    )
  })

  test('shared JSON on a column that is gone stays, as an issue', () => {
    const defaultFilters = [{ field: 'gone', operator: 'is', value: 'a' }]
    expect(toQuery(defaultFilters, columns)).toBe('gone:is(a)')
    const store = createFilterStore({ columnsConfig: columns, defaultFilters })
    expect(store.getSnapshot().issues).toMatchObject([{ code: 'unknown-column' }])
  })
})

describe('react-querybuilder', () => {
  const rule = (field, operator, value, more) => ({
    id: 'r',
    field,
    operator,
    value,
    valueSource: 'value',
    ...more,
  })
  const [a, b, c] = ['a', 'b', 'c'].map((value) => rule('title', 'beginsWith', value))
  const [A, B, C] = ['a', 'b', 'c'].map((value) => `title:starts_with(${value})`)
  test.each([
    [{ rules: [a, 'or', b, 'and', c] }, `${A} OR (${B} ${C})`],
    [{ rules: [a, 'and', { rules: [b, 'or', c], not: true }] }, `${A} -(${B} OR ${C})`],
    [{ rules: [a, 'xor', b] }, '!unknownCombinator'],
    [{ combinator: 'xor', rules: [a, b] }, '!unknownCombinator'],
    [
      {
        combinator: 'and',
        disabled: true,
        rules: [
          { ...a, disabled: true },
          { ...b, muted: true },
        ],
      },
      `${A} ~${B}`,
    ],
    [
      {
        combinator: 'and',
        rules: [
          rule('points', 'notBetween', '1, 5'),
          rule('notes', 'notNull', ''),
          rule('~', '~', ''),
        ],
      },
      '-points:1..5 notes:not_empty()',
    ],
    [{ combinator: 'and', rules: [rule('urgent', 'null', false)] }, 'urgent:empty()'],
    [{ combinator: 'and', rules: [rule('title', '=', 'a,b')] }, 'title:="a,b"'],
    [
      { combinator: 'and', rules: [rule('title', '=', 'notes', { valueSource: 'field' }), a] },
      `title:is(@(notes)) ${A}`,
    ],
    [
      { combinator: 'and', rules: [rule('title', '=', 'notes', { valueSource: 'parameter' }), a] },
      `${A} !unsupportedSetting`,
    ],
    [
      { combinator: 'and', rules: [rule('labels', '=', 'x', { match: { mode: 'all' } })] },
      '!unsupportedSetting',
    ],
  ])('%#', (input, expected) => {
    expect(read(input)).toBe(expected)
  })
})

describe('tablecn', () => {
  const item = (id, operator, value) => ({ id, operator, value, variant: 'x', filterId: 'f' })
  const march10 = '1773115200000'
  test.each([
    [item('title', 'notILike', '50%'), '-title:50%'],
    [item('status', 'notInArray', ['todo', 'done']), '-status:todo,done'],
    [item('urgent', 'eq', 'true'), 'urgent:true'],
    [item('notes', 'isEmpty', ''), 'notes:empty()'],
    [item('points', 'isBetween', ['', '5']), 'points:5'],
    [item('created', 'lt', march10), 'created:<=2026-03-10'],
    [item('due', 'gt', march10), 'due:>=2026-03-10'],
    [item('due', 'isBetween', [march10, '']), 'due:>=2026-03-10'],
    [item('due', 'isRelativeToToday', '-1 days'), 'due:today-1d'],
    [item('due', 'isRelativeToToday', '-1 weeks'), 'due:today-7d..today-1d'],
    [item('due', 'isRelativeToToday', '0 months'), 'due:today..today+29d'],
    [item('due', 'isRelativeToToday', 'soon'), '!notDuration'],
  ])('%j', (input, expected) => {
    expect(read([input], { timeZone: 'America/New_York' })).toBe(expected)
  })

  test('joinOperator joins the list, and means nothing to query text', () => {
    const filters = JSON.stringify([item('points', 'gt', '5'), item('title', 'iLike', 'a')])
    expect(read({ filters, joinOperator: 'or' })).toBe('points:>5 OR title:a')
    expect(read({ filters, joinOperator: 'and' })).toBe('points:>5 title:a')
    expect(read({ filters: 'points:>5 title:a', joinOperator: 'or' })).toBe('points:>5 title:a')
  })
})

test('a bazza/ui day stays a whole day on a column that now has times', () => {
  const saved = [
    { columnId: 'created', type: 'date', operator: 'is', values: ['2026-03-10T04:00:00.000Z'] },
  ]
  expect(read(saved, { timeZone: 'America/New_York' })).toBe('created:2026-03-10')
})

test('former ids keep old links working', () => {
  const renamed = columnsFromSchema([{ id: 'state', type: 'option', formerIds: ['status'] }])
  expect(read('Status:a', {}, renamed)).toBe('state:a')
  expect(read([{ field: 'status', values: ['a'] }], {}, renamed)).toBe('state:a')
  expect(() =>
    columnsFromSchema([
      { id: 'a', type: 'text' },
      { id: 'b', type: 'text', formerIds: ['a'] },
    ]),
  ).toThrow('former id "a"')
})

test('ids such as __proto__ are just names', () => {
  const odd = columnsFromSchema(['__proto__', 'constructor'].map((id) => ({ id, type: 'text' })))
  expect(read('__proto__:a constructor:b toString:c', {}, odd)).toBe(
    '__proto__:a constructor:b !unknownColumn',
  )
  expect(read('[{"field":"title","values":["a"],"__proto__":{"polluted":1}}]')).toBe(
    '!unsupportedSetting',
  )
  expect({}.polluted).toBeUndefined()
})
