import fc from 'fast-check'
import {
  createColumnConfigHelper,
  createFilterIndex,
  defineOperator,
  FilterError,
  filterRows,
} from 'filterbar/core'
import { describe, expect, test, vi } from 'vitest'
import { contexts, dirtyRows, statesOf } from '../../test/arbitraries'
import { matches } from '../../test/matches'
import { runs } from '../../test/runs'
import { columns, context, idsOf, rows, where } from '../../test/table'
import { resolveContext } from '../values/context'
import { cellReader } from './cell-reader'

test('the index agrees with the row predicate, whatever the cells hold', () => {
  const states = fc.array(statesOf(columns), { minLength: 8, maxLength: 8 })
  fc.assert(
    fc.property(dirtyRows, states, contexts, (data, edits, own) => {
      const index = createFilterIndex(data, columns, own)
      for (const filters of edits) {
        const expected = idsOf(filterRows(data, filters, columns, own))
        expect(idsOf(index.filter(filters))).toEqual(expected)
        expect(index.count(filters)).toBe(expected.length)
      }
    }),
    runs(200),
  )
})

test('an option’s count is the number of rows that choosing it would give', () => {
  const others = columns.filter((column) => column.id !== 'labels')
  fc.assert(
    fc.property(dirtyRows, statesOf(others), (data, filters) => {
      const counts = createFilterIndex(data, columns, context).facets(
        [...filters, where('labels', 'include', '0')],
        'labels',
      )
      for (const value of ['todo', 'a,b', '0']) {
        const chosen = filterRows(
          data,
          [...filters, where('labels', 'include', value)],
          columns,
          context,
        )
        expect(counts.get(value) ?? 0).toBe(chosen.length)
      }
    }),
    runs(100),
  )
})

describe('cells', () => {
  test('integers past 2^53 compare exactly', () => {
    const cells = [9007199254740992n, '9007199254740993', 9007199254740993n, 2 ** 53, 5]
    expect(matches(cells, where('points', 'is', '9007199254740993'))).toEqual([1, 2])
    expect(matches(cells, where('points', 'is', 2 ** 53))).toEqual([0, 3])
    expect(matches(cells, where('points', 'is less than', 9007199254740993n))).toEqual([0, 3, 4])
  })

  test('dates come in many spellings, and one with no offset is wall-clock time', () => {
    const instant = Date.parse('2026-03-10T13:30Z')
    const cells = [
      new Date(instant),
      instant,
      '2026-03-10T13:30:00Z',
      '2026-03-10 09:30:00',
      '2026/03/10 09:30',
      '2026-03-10 13:30:00.123456+00',
      'Mar 10 2026',
      '2026-03-10T13:30',
    ]
    const own = { timeZone: 'America/New_York' }
    expect(matches(cells, where('created', 'is', '2026-03-10T09:30'), own)).toEqual([
      0, 1, 2, 3, 4, 5,
    ])
    expect(matches(cells, where('created', 'is', '2026-03-10T00:00'), own)).toEqual([6])
  })

  test('an ISO date means what its other spellings do, and a day that is not in the calendar is empty', () => {
    const day = fc
      .tuple(
        fc.constantFrom('0001', '0099', '1969', '2024', '2026', '9999'),
        fc.constantFrom('00', '01', '02', '03', '11', '12', '13'),
        fc.constantFrom('00', '01', '08', '28', '29', '30', '31'),
      )
      .map((parts) => parts.join('-'))
    const time = fc.constantFrom(
      '',
      'T00:00:00Z',
      'T02:30:00',
      'T23:59:59.999Z',
      'T24:00:00Z',
      'T12:60:00Z',
      'T12:00:60Z',
    )
    const column = columns.find(({ id }) => id === 'created')
    fc.assert(
      fc.property(day, time, contexts, (day, time, own) => {
        const read = cellReader(column, resolveContext(own))
        expect(read({ created: day + time })).toBe(
          read({ created: day.replaceAll('-', '/') + time }),
        )
      }),
      runs(1000),
    )
    const cells = ['2026-02-28', '2026-02-29', '2026-02-30T00:00:00Z', '2024-02-29']
    expect(matches(cells, where('created', 'is empty'))).toEqual([1, 2])
  })

  test('a list column may have no rows, no members, or not the one asked for', () => {
    const wanted = where('labels', 'include any of', 'a', 'nobody has this')
    expect(matches([], wanted)).toEqual([])
    expect(matches([[], null], wanted)).toEqual([])
    expect(matches([[], ['b', 'a'], null, ['b'], ['a'], []], wanted)).toEqual([1, 4])
    expect(matches([['a']], { ...wanted, operator: 'include all of' })).toEqual([])
  })

  test('booleans, lists and text come as real data has them', () => {
    expect(matches([true, 1, 'true', 0, 'false', 2], where('urgent', 'is', true))).toEqual([
      0, 1, 2,
    ])
    expect(matches([true, 0, 'false', 2], where('urgent', 'is', false))).toEqual([1, 2])
    expect(
      matches([new Set(['a']), [null, 'a'], [null]], where('labels', 'include exactly', 'a')),
    ).toEqual([0, 1])
    expect(matches([1200, '12', 21], where('title', 'starts with', '12'))).toEqual([0, 1])
  })

  test('a range cell may be reversed or open', () => {
    const cells = [
      [9, 1],
      [4, null],
      [null, null],
      [6, 7],
    ]
    expect(matches(cells, where('span', 'contains', 4, 5))).toEqual([0, 1])
    expect(matches(cells, where('span', 'is empty'))).toEqual([2])
  })

  test('unreadable cells count as empty, and are reported once for each column', () => {
    const index = createFilterIndex(
      [{ points: 'n/a' }, { points: {} }, { points: Number.NaN }, { points: 1 }],
      columns,
    )
    expect(index.count([where('points', 'is empty')])).toBe(3)
    expect(index.count([where('points', 'is', 1)])).toBe(1)
    expect(index.issues).toMatchObject([
      { code: 'unreadable-cell', params: { column: 'Points', count: 2, value: 'n/a' } },
    ])
  })

  test('an accessor that throws gives an empty cell', () => {
    const owner = createColumnConfigHelper()
      .text()
      .id('owner')
      .accessor((row) => row.owner.name)
      .build()
    const index = createFilterIndex([{ owner: null }, { owner: { name: 'x' } }], [owner])
    expect(index.count([where('owner', 'is empty')])).toBe(1)
    expect(index.issues[0].message).toContain('TypeError')
  })

  test('a list of options that earlier rows had is tidied like any other', () => {
    const lists = [['a', 'b'], ['a', 'b', 'a'], ['b', 'c'], ['b', undefined, ' '], [], ['a', {}]]
    const index = createFilterIndex(
      lists.map((labels, id) => ({ id, labels })),
      columns,
    )
    expect(Object.fromEntries(index.facets([], 'labels'))).toEqual({ a: 2, b: 4, c: 1 })
    expect(idsOf(index.filter([where('labels', 'count is between', 2, 2)]))).toEqual([0, 1, 2])
    expect(idsOf(index.filter([where('labels', 'is empty')]))).toEqual([4, 5])
  })

  test('a cell that is spelt like an earlier option is still read by the column’s settings', () => {
    const option = createColumnConfigHelper()
      .option()
      .id('x')
      .accessor((row) => row)
    const countsOf = (cells, column) =>
      Object.fromEntries(createFilterIndex(cells, [column.build()]).facets([], 'x'))
    const marked = option.transformOptionFn((cell) => ({ value: `${cell}!`, label: cell }))
    expect(countsOf(['a', 'a!'], marked)).toEqual({ 'a!': 1, 'a!!': 1 })
    expect(countsOf([{ value: '-' }, '-'], option.cells({ empty: ['-'] }))).toEqual({ '-': 1 })
  })

  test('more options than a byte or two can number', () => {
    const data = Array.from({ length: 70_000 }, (_, id) => ({
      id,
      status: `s${id}`,
      priority: id % 257,
    }))
    const index = createFilterIndex(data, columns)
    expect(idsOf(index.filter([where('status', 'is', 's65536')]))).toEqual([65_536])
    expect(index.facets([], 'priority').size).toBe(257)
  })
})

describe('text', () => {
  const col = createColumnConfigHelper()

  test('a column may ask for exact case and accents', () => {
    const exact = [col.text().id('title').caseSensitive().build()]
    const cells = ['Café', 'Cafe\u0301', 'café', 'Cafe']
    expect(matches(cells, where('title', 'is', 'Café'), {}, exact)).toEqual([0, 1])
  })

  test('like: _ is one character, \\ escapes, and folding makes no wildcards', () => {
    const cells = ['a😀b', 'a_b', 'a%b', 'ab', 'a\nb']
    expect(matches(cells, where('title', 'is like', 'a_b'))).toEqual([0, 1, 2, 4])
    expect(matches(cells, where('title', 'is like', 'a\\_b'))).toEqual([1])
    expect(matches(cells, where('title', 'is like', 'a％b'))).toEqual([2])
    expect(matches(['aba', 'abba', 'abxba'], where('title', 'is like', 'ab%ba'))).toEqual([1, 2])
  })

  test('like ends on a pattern that would stall a backtracking matcher', () => {
    expect(
      matches(['a'.repeat(20_000)], where('title', 'is like', `${'%a'.repeat(200)}%b%`)),
    ).toEqual([])
  })

  test('search skips columns that opt out', () => {
    const config = [
      col.text().id('title').build(),
      col.text().id('notes').searchable(false).build(),
    ]
    expect(idsOf(filterRows(rows, [where('*', 'contains', 'dark')], config))).toEqual([1, 2])
  })
})

test('an invalid condition throws instead of being skipped', () => {
  const run = () => filterRows(rows, [where('stauts', 'is', 'todo')], columns)
  expect(run).toThrow(FilterError)
  expect(run).toThrow('Unknown column "stauts". Did you mean "status"?')
})

test('a bad context names the setting', () => {
  expect(() => filterRows(rows, [], columns, { timeZone: 'Mars/Base' })).toThrow(
    'unknown time zone "Mars/Base"',
  )
  expect(() => filterRows(rows, [], columns, { now: 'soon' })).toThrow('now is "soon"')
  expect(() => filterRows(rows, [], columns, { weekStartsOn: 7 })).toThrow('weekStartsOn is 7')
})

test('neither rows nor filters are changed', () => {
  const frozen = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part))
  const filters = frozen([
    { or: [where('points', 'is between', 8, 5), where('labels', 'include', 'c++')] },
  ])
  expect(idsOf(createFilterIndex(frozen(rows), columns).filter(filters))).toEqual([
    2, 3, 7, 10, 11, 13, 16,
  ])
})

test('"today" moves on in an index that lives past midnight', () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.parse('2026-03-10T23:59Z'))
  const index = createFilterIndex(rows, columns, { timeZone: 'UTC' })
  expect(idsOf(index.filter([where('due', 'is', 'today')]))).toEqual([1])
  clock.mockReturnValue(Date.parse('2026-03-11T00:00Z'))
  expect(idsOf(index.filter([where('due', 'is', 'today')]))).toEqual([3])
})

test('rows and counts stay right while a search is typed and other conditions come and go', () => {
  const search = fc
    .array(fc.constantFrom('a', 's', 'e'), { minLength: 1, maxLength: 2 })
    .map((keys) => keys.join(''))
  const edit = fc.tuple(
    search,
    fc.constantFrom('contains', 'does not contain'),
    fc.integer({ min: -3, max: 6 }),
  )
  fc.assert(
    fc.property(dirtyRows, fc.array(edit, { minLength: 12 }), (data, edits) => {
      const index = createFilterIndex(data, columns)
      for (const [text, operator, least] of edits) {
        const filters = [where('*', operator, text), where('points', 'is greater than', least)]
        const expected = filterRows(data, filters, columns)
        expect(index.filter(filters)).toEqual(expected)
        expect(index.facets(filters, 'labels')).toEqual(
          createFilterIndex(expected, columns).facets([], 'labels'),
        )
      }
    }),
    runs(100),
  )
})

describe('an index that is asked again', () => {
  test('sees a filter that was changed in place', () => {
    const index = createFilterIndex(rows, columns, context)
    const day = new Date('2026-03-10T12:00Z')
    const filters = [{ or: [where('status', 'is', 'todo')] }, where('due', 'is not', day)]
    const changes = [
      () => filters[0].or[0].values.push('done'),
      () => day.setUTCDate(11),
      () => Object.assign(filters[0], { disabled: true }),
      () => filters.pop(),
    ]
    let before = index.filter(filters)
    for (const change of changes) {
      change()
      expect(index.filter(filters)).toEqual(filterRows(rows, filters, columns, context))
      expect(index.filter(filters)).not.toEqual(before)
      before = index.filter(filters)
    }
  })

  test('still names every fault by its path', () => {
    const index = createFilterIndex(rows, columns, context)
    const valid = where('status', 'is', 'todo')
    index.count([valid])
    expect(() => index.count([valid, where('points', 'is', 'x'), where('nope', 'is', 1)])).toThrow(
      expect.objectContaining({
        issues: [expect.objectContaining({ path: [1] }), expect.objectContaining({ path: [2] })],
      }),
    )
  })
})

test.each([255, 256, 257, 4095, 4096, 4097, 9000])(
  'columns with %i distinct values, around the sizes at which the layout changes',
  (distinct) => {
    const data = Array.from({ length: 9000 }, (_, id) => {
      const word = `w${id % distinct}`
      return id % 1000 === 999 ? { id } : { id, title: word, status: word, labels: [word, 'all'] }
    })
    const index = createFilterIndex(data, columns)
    const last = `w${distinct - 2}`
    for (const condition of [
      where('title', 'contains', 'w25'),
      where('title', 'contains', 'w253'),
      where('title', 'is', 'w0', last),
      where('title', 'is empty'),
      where('status', 'is none of', 'w0', last),
      where('labels', 'include all of', 'all', last),
      where('labels', 'is empty'),
    ]) {
      const expected = filterRows(data, [condition], columns)
      expect(expected).not.toEqual([])
      expect(idsOf(index.filter([condition]))).toEqual(idsOf(expected))
    }
    const counts = index.facets([], 'status')
    expect(counts.get(last)).toBe(data.filter((row) => row.status === last).length)
    expect(index.facets([], 'labels')).toEqual(new Map([...counts, ['all', 8991]]))
  },
)

test('a costly test runs only on rows that pass the other conditions, and once on each', () => {
  const tested = []
  const seen = defineOperator({
    name: 'is seen',
    arity: 'none',
    test: () => (_, row) => tested.push(row.id) > 0,
  })
  const col = createColumnConfigHelper()
  const config = [
    col.text().id('title').extraOperators([seen]).build(),
    col.number().id('id').build(),
  ]
  const index = createFilterIndex(
    [1, 2, 3, 4].map((id) => ({ id, title: 'x' })),
    config,
  )
  index.count([where('title', 'is seen'), where('id', 'is less than', 3)])
  expect(tested).toEqual([1, 2])
  index.count([where('title', 'is seen'), where('id', 'is less than', 4)])
  expect(tested).toEqual([1, 2, 3])
})

test('sorting or shortening the array afterwards does not change the answers', () => {
  const data = [...rows]
  const index = createFilterIndex(data, columns, context)
  const before = index.filter([where('status', 'is', 'todo')])
  data.reverse().length = 3
  expect(index.filter([where('status', 'is', 'todo')])).toEqual(before)
  expect(idsOf(index.filter([where('points', 'is', 8)]))).toEqual([3, 13])
})

test('a column remembers a bounded number of conditions', () => {
  const passes = vi.fn(() => true)
  const above = defineOperator({ name: 'is above', value: 'number', test: () => passes })
  const points = createColumnConfigHelper().number().id('points').extraOperators([above]).build()
  const index = createFilterIndex([{ points: 1 }], [points])
  const ask = (value) =>
    index.count([{ columnId: 'points', operator: 'is above', values: [value] }])
  for (let value = 0; value < 100; value++) ask(value)
  ask(99)
  ask(90)
  expect(passes).toHaveBeenCalledTimes(100)
  ask(0)
  expect(passes).toHaveBeenCalledTimes(101)
})

test('however many conditions a filter has on one column, an edit of another tests none again', () => {
  const passes = vi.fn(() => true)
  const above = defineOperator({ name: 'is above', value: 'number', test: () => passes })
  const col = createColumnConfigHelper()
  const config = [
    col.number().id('points').extraOperators([above]).build(),
    col.number().id('id').build(),
  ]
  const index = createFilterIndex([{ id: 1, points: 1 }], config)
  const many = Array.from({ length: 50 }, (_, value) => where('points', 'is above', value))
  for (const limit of [2, 3, 4])
    expect(index.count([...many, where('id', 'is less than', limit)])).toBe(1)
  expect(passes).toHaveBeenCalledTimes(50)
})

test('searches in many distinct cells agree with the row predicate, long or short, folded or not', () => {
  const parts = ['Ab', 'ba', 'É', 'İ', 'ß', ' ', '😀', 'b\na', 'ΑΣ']
  const titleOf = (id) => {
    const text = [1, 9, 81].map((step) => parts[Math.floor(id / step) % parts.length]).join('')
    // One stretch of rows has cells too long to be joined.
    return id % 11 === 0 ? null : `${id > 4200 && id < 4300 ? 'x'.repeat(5000) : ''}${id}${text}`
  }
  const data = Array.from({ length: 9000 }, (_, id) => ({
    id,
    title: titleOf(id),
    points: id % 100,
  }))
  const index = createFilterIndex(data, columns)
  const word = fc.array(fc.constantFrom(...'ab1eisσ ', '😀'), { minLength: 1, maxLength: 3 })
  const words = fc.array(
    word.map((letters) => letters.join('')),
    { minLength: 1, maxLength: 2 },
  )
  fc.assert(
    fc.property(words, fc.constantFrom(1, 40, 100), (texts, limit) => {
      const filters = [where('title', 'contains', ...texts), where('points', 'is less than', limit)]
      expect(idsOf(index.filter(filters)).join()).toBe(
        idsOf(filterRows(data, filters, columns)).join(),
      )
    }),
    runs(60),
  )
})
