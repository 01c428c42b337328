import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import {
  columnsFromSchema,
  createFilterStore,
  describeFilters,
  filterRows,
  parseFilters,
  readFilterRequest,
  toFilterJSON,
  toQuery,
  toSchema,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import conformance from '../../test/conformance/related.json'
import { runs } from '../../test/runs'
import * as shop from '../../test/shop'
import { idsOf } from '../../test/table'

const columns = columnsFromSchema(conformance.columns)
const { rows } = conformance
const codesOf = (input, own = columns, options) =>
  parseFilters(input, own, options).issues.map(({ code }) => code)

function read(input, options) {
  const { filters, issues } = parseFilters(input, columns, options)
  expect(issues).toEqual([])
  return filters
}

test('the state, the JSON and both grammars of text lose nothing', () => {
  fc.assert(
    fc.property(shop.filters, (given) => {
      const { filters, issues } = parseFilters(given, shop.columns)
      expect(issues).toEqual([])
      const text = toQuery(filters, shop.columns)
      for (const form of [filters, JSON.stringify(toFilterJSON(filters, shop.columns)), text])
        expect(parseFilters(form, shop.columns)).toEqual({ filters, issues })
      expect(parseFilters(text, shop.columns, { typed: true })).toEqual({ filters, issues })
    }),
    runs(200),
  )
})

test('a schema keeps its related columns', () => {
  expect(toSchema(columnsFromSchema(toSchema(columns)))).toEqual(toSchema(columns))
  expect(toSchema(columns)[4].columns[5].columns).toHaveLength(2)
})

test('the state has only plain values, and the JSON is that of the specification', () => {
  const json = [
    {
      field: 'orders',
      operator: 'some',
      where: [{ field: 'paid', operator: 'between', values: [1, { column: 'total', plus: -50 }] }],
    },
    {
      field: 'orders',
      aggregate: 'sum',
      of: 'total',
      operator: 'greater_than',
      values: [1000],
      where: [],
    },
  ]
  expect(read(json)[0].where[0]).toMatchObject({
    values: [1, null],
    refs: [null, { column: 'total', plus: -50 }],
  })
  expect(toFilterJSON(read(json), columns)).toEqual(json)
})

describe('query text', () => {
  test.each([
    [
      'orders:{total:>500 status:late}',
      'Orders has one where (Total is greater than 500 and Status is late)',
    ],
    ['orders:{status:late OR paid:0}', 'Orders has one where (Status is late or Paid is 0)'],
    ['-orders:{status:late}', 'Orders has none where Status is late'],
    [
      'orders:every{status:late} credit:1',
      'Orders has only ones where (Status is late) and Credit is 1',
    ],
    ['orders:{}', 'Orders is not empty'],
    ['-company:{}', 'Company is empty'],
    ['orders:{lines:{qty:>5}}', 'Orders has one where Lines has one where Qty is greater than 5'],
    ['orders:count:>5', 'Number of Orders is greater than 5'],
    [
      '-orders:count{status:late}:1..2',
      'Number of Orders where (Status is late) is not between 1 – 2',
    ],
    ['orders:sum(total):>@credit', 'Sum of Orders › Total is greater than Credit'],
    ['orders:avg(total):empty()', 'Average of Orders › Total is empty'],
    ['orders:max(due):<2020-03', 'Maximum of Orders › Due is before Mar 2020'],
    ['orders:{shipped:>@due+3d}', 'Orders has one where Shipped is after Due + 3 days'],
    ['orders:{paid:1..@total-50}', 'Orders has one where Paid is between 1 – Total − 50'],
    ['name:contains(@(nick))', 'Name contains the value of Nick'],
    ['company:{name:"a}b"}', 'Company has one where Name contains “a}b”'],
  ])('%s', (text, sentence) => {
    expect(toQuery(read(text), columns)).toBe(text)
    expect(read(text, { typed: true })).toEqual(read(text))
    expect(describeFilters(read(text), columns).replace(/\s/g, ' ')).toBe(sentence)
  })

  test('on other columns, braces and @ stay text', () => {
    const values = (text) => read(text).flatMap((node) => node.values)
    expect(values('name:{x} name:@nick name:is(@nick) name:{a b}')).toEqual([
      '{x}',
      '@nick',
      '@nick',
      '{a',
      'b}',
    ])
  })

  test('typed text may ask whether there is any', () => {
    expect(read('has:orders no:company', { typed: true })).toEqual(read('orders:{} -company:{}'))
  })

  test.each([
    ['orders:{total:>5', 'syntax'],
    ['orders:', 'invalid-value'],
    ['orders:5', 'unknown-operator'],
    ['orders:most{}', 'unknown-operator'],
    ['orders:some(5)', 'unknown-operator'],
    ['orders:sum:>5', 'invalid-value'],
    ['orders:sum(totl):>5', 'unknown-column'],
    ['orders:count', 'invalid-value'],
    ['orders:{due:>@shipped+3}', 'invalid-value'],
    ['orders:{due:in_last(@(shipped))}', 'invalid-value'],
    ['name:is(@(nick)+1)', 'invalid-value'],
  ])('%s is refused', (text, code) => {
    for (const typed of [false, true])
      expect(parseFilters(text, columns, { typed })).toMatchObject({
        filters: [],
        issues: [{ code }],
      })
  })

  test('the conditions of a related column that has gone are not taken for the outer row’s', () => {
    for (const text of ['bills:{a:1 name:x}', 'bills:sum(a){name:x credit:1}:between(1,@(b))'])
      for (const typed of [false, true]) {
        const { filters, issues } = parseFilters(`${text} credit:5`, columns, { typed })
        expect(filters).toEqual(read('credit:5'))
        expect(issues.map(({ message }) => message)).toEqual(['Unknown column "bills".'])
      }
  })
})

describe('faults', () => {
  const faulty = [
    {
      field: 'orders',
      operator: 'some',
      where: [{ field: 'totl', operator: 'equals', values: [1] }],
    },
    { field: 'orders', operator: 'most', where: [] },
    { field: 'orders', operator: 'some', values: [5], where: [] },
    {
      field: 'orders',
      aggregate: 'median',
      of: 'total',
      operator: 'equals',
      values: [5],
      where: [],
    },
    { field: 'credit', operator: 'equals', values: [{ column: 'name' }] },
  ]

  test.each(faulty)('one that is written stays one: %j', (node) => {
    for (const written of [toQuery([node], columns), toFilterJSON([node], columns)]) {
      expect(parseFilters(written, columns).filters).toEqual([])
      expect(codesOf(written).length).toBeGreaterThan(0)
    }
  })

  test('a message names both columns', () => {
    expect(parseFilters([faulty[4]], columns).issues[0].message).toBe(
      'Credit: "is" cannot compare it with Name.',
    )
  })

  test('a misspelt where is no "has any"', () => {
    const node = {
      columnId: 'orders',
      operator: 'some',
      were: [{ columnId: 'total', values: [1] }],
    }
    expect(() => filterRows(rows, [node], columns)).toThrow('"were"')
    expect(codesOf([node])).toEqual(['unknown-operator'])
  })

  test('a related condition waits whole for its columns', () => {
    const defaultFilters = read('orders:sum(total){status:late shipped:>@due}:>500')
    const store = createFilterStore({ data: rows, columnsConfig: [], defaultFilters })
    const early = store.getSnapshot().filters
    expect([read(toQuery(early, [])), read(toFilterJSON(early, []))]).toEqual([
      defaultFilters,
      defaultFilters,
    ])
    store.setOptions({ data: rows, columnsConfig: columns })
    expect(store.getSnapshot().filters).toEqual(defaultFilters)
  })

  test('a column may limit its measures and what it is compared with', () => {
    const own = columnsFromSchema([
      { id: 'a', type: 'number', comparesWith: ['b'] },
      { id: 'b', type: 'number', comparesWith: [] },
      {
        id: 'parts',
        type: 'related',
        aggregates: ['count'],
        columns: [{ id: 'n', type: 'number' }],
      },
    ])
    expect(codesOf('a:@b parts:count:1', own)).toEqual([])
    expect(codesOf('b:@a parts:sum(n):1', own)).toEqual(['invalid-value', 'invalid-value'])
  })

  test('where counts towards the limits', () => {
    for (const input of ['orders:{total:1 paid:2}', read('orders:{total:1 paid:2}')]) {
      expect(codesOf(input, columns, { limits: { conditions: 3, depth: 1 } })).toEqual([])
      for (const limits of [{ conditions: 2 }, { depth: 0 }, { work: 11 }])
        expect(codesOf(input, columns, { limits })).toEqual(['too-large'])
    }
  })

  test('a strict route refuses a draft inside where', async () => {
    const filters = [
      {
        field: 'orders',
        operator: 'some',
        where: [{ field: 'status', operator: 'is', values: [] }],
      },
    ]
    expect((await readFilterRequest({ filters }, columns)).ok).toBe(true)
    expect((await readFilterRequest({ filters }, columns, { strict: true })).ok).toBe(false)
  })

  test('a flat back end is given neither kind', () => {
    const defaultFilters = read('orders:{} name:is(@(nick))')
    const { filters, issues } = createFilterStore({
      columnsConfig: columns,
      flat: true,
      defaultFilters,
    }).getSnapshot()
    expect([filters, issues.map(({ reason }) => reason)]).toEqual([
      [],
      ['notOneCell', 'notOneCell'],
    ])
  })
})

describe('locks', () => {
  const under = (lock) =>
    createFilterStore({ data: rows, columnsConfig: columns, lockedFilters: [lock] }).getSnapshot()
  const withStatus = (values, rest) => ({
    columnId: 'orders',
    ...rest,
    where: [{ columnId: 'status', operator: 'is any of', values }],
  })

  test.each([
    [withStatus(['late']), [1, 2, 5, 6]],
    [withStatus([]), []],
    [withStatus([], { operator: 'every' }), []],
    [withStatus([], { operator: 'none' }), [1, 2, 3, 4, 5, 6, 7]],
    [withStatus([], { aggregate: 'count', operator: 'is greater than', values: [0] }), []],
  ])('%j', (lock, ids) => {
    const { filteredData, appliedFilters, issues } = under(lock)
    expect([idsOf(filteredData), issues]).toEqual([ids, []])
    expect(idsOf(filterRows(rows, appliedFilters, columns))).toEqual(ids)
  })

  test.each([
    withStatus([undefined]),
    withStatus([undefined], { operator: 'none' }),
    { columnId: 'orders', where: null },
    { columnId: 'orders', aggregate: 'count', operator: 'is greater than', values: [undefined] },
  ])('one that lacks a value allows no rows: %j', (lock) => {
    const { filteredData, issues } = under(lock)
    expect([filteredData, issues.length]).toEqual([[], 1])
  })
})

test('the actions edit both kinds, and criteria do not reach into a where', () => {
  const { actions, getSnapshot } = createFilterStore({ columnsConfig: columns })
  const text = () => toQuery(getSnapshot().filters, columns)
  actions.add({ columnId: 'company', where: [{ columnId: 'name', values: ['a'] }] })
  actions.setFilterOperator('company', 'none')
  actions.setFilterValue('name', [{ column: 'nick' }])
  actions.addFilterValue('name', ['b'])
  actions.setFilterOperator('name', 'starts with')
  expect(text()).toBe('-company:{name:a} name:starts_with(@(nick),b)')
  actions.removeFilterValue('name', [{ column: 'nick' }])
  actions.update([0], { where: [{ columnId: 'name', values: ['c'] }] })
  expect(text()).toBe('-company:{name:c} name:starts_with(b)')
  actions.remove({ column: 'name' })
  actions.add({ columnId: 'orders', aggregate: 'count' })
  actions.setFilterValue('orders', [1, 3])
  expect(text()).toBe('-company:{name:c} orders:count:1..3')
})

describe('react-querybuilder', () => {
  const late = { combinator: 'and', rules: [{ field: 'status', operator: '=', value: 'late' }] }
  const query = (...rules) => ({ combinator: 'and', rules })
  const matching = (match) =>
    query({ id: 'r', field: 'orders', operator: '=', valueSource: 'value', match, value: late })

  test.each([
    [matching({ mode: 'some' }), 'orders:{status:late}'],
    [matching({ mode: 'none', threshold: 1 }), '-orders:{status:late}'],
    [matching({ mode: 'all' }), 'orders:every{status:late}'],
    [matching({ mode: 'atLeast', threshold: 2 }), 'orders:count{status:late}:>=2'],
    [matching({ mode: 'atMost', threshold: 0 }), 'orders:count{status:late}:<=0'],
    [matching({ mode: 'exactly', threshold: 1 }), 'orders:count{status:late}:1'],
    [
      query({ field: 'name', operator: 'beginsWith', value: 'nick', valueSource: 'field' }),
      'name:starts_with(@(nick))',
    ],
    [
      query({ field: 'credit', operator: 'between', value: 'credit,credit', valueSource: 'field' }),
      'credit:@credit..@credit',
    ],
  ])('%j', (input, text) => {
    expect(toQuery(read(input), columns)).toBe(text)
  })

  test('a share of the rows is refused', () => {
    expect(
      parseFilters(matching({ mode: 'atLeast', threshold: 0.5 }), columns).issues[0].message,
    ).toContain('threshold: 0.5')
  })
})

describe('sentences', () => {
  const filters = read('company:{country:DE}')

  test('to one row, a condition reads as a path', () => {
    const said = columnsFromSchema([{ ...conformance.columns[3], toOne: true }])
    const seen = createFilterStore({ data: rows, columnsConfig: columns }).getSnapshot().columns
    for (const own of [said, seen])
      expect(describeFilters(filters, own)).toBe('Company › Country is DE')
  })

  test.each([
    ['-company:{country:DE}', 'Company › Country is not DE'],
    ['-company:{country:not_empty()}', 'Company › Country is empty'],
    ['company:{country:not_empty()}', 'Company › Country is not empty'],
    ['company:{-country:DE}', 'Company has one where Country is not DE'],
    ['-company:{-country:DE}', 'Company has none where Country is not DE'],
  ])('%s reads as a path only if a row with no company counts as empty', (text, sentence) => {
    const said = columnsFromSchema([{ ...conformance.columns[3], toOne: true }])
    expect(describeFilters(read(text), said)).toBe(sentence)
    expect(parseFilters(sentence, said, { typed: true })).toEqual(parseFilters(text, said))
  })

  test.each(['ar', 'de', 'es', 'fr', 'ja', 'nl', 'pt-BR', 'zh-CN', 'zh-TW'])(
    '%s has its own words',
    (locale) => {
      const messages = JSON.parse(readFileSync(`locales/${locale}.json`, 'utf8'))
      const all = read(
        'orders:every{paid:<@total} orders:sum(total){status:late}:>5 name:is(@(nick))',
      )
      const sentence = describeFilters(all, columns, { locale, messages })
      for (const name of ['Orders', 'Paid', 'Total', 'late', 'Nick'])
        expect(sentence).toContain(name)
      expect(sentence).not.toMatch(/where|Sum of|value of|[{}]/)
    },
  )
})
