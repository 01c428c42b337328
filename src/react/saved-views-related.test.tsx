// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import {
  columnsFromSchema,
  parseFilters,
  toFilterJSON,
  toQuery,
  useDataTableFilters,
  useSavedViews,
} from 'filterbar'
import { afterEach, describe, expect, test } from 'vitest'

afterEach(cleanup)

const typed = (types) => Object.entries(types).map(([id, type]) => ({ id, type }))
const ORDERS = typed({
  total: 'number',
  status: 'option',
  by: 'option',
  due: 'date',
  shipped: 'date',
})
const SCHEMA = [
  ...typed({ name: 'text', owner: 'option', credit: 'number', debt: 'number' }),
  { id: 'orders', type: 'related', columns: ORDERS },
]
const changed = (list, change) =>
  list.flatMap((entry) => {
    const next = change(entry)
    return next ? { ...next, ...(next.columns && { columns: changed(next.columns, change) }) } : []
  })
const without = (gone) => changed(SCHEMA, (entry) => entry.id !== gone && entry)
const columns = columnsFromSchema(SCHEMA)

const order = (total, status, by, shipped) => ({ total, status, by, due: '2026-03-01', shipped })
const data = [
  {
    name: 'Ada',
    owner: 'ann',
    credit: 1,
    debt: 5,
    orders: [order(600, 'late', 'bob', '2026-03-09')],
  },
  {
    name: 'Bo',
    owner: 'bob',
    credit: 9,
    debt: 5,
    orders: [order(700, 'open', 'ann', '2026-03-02'), order(20, 'late', 'ann', '2026-03-01')],
  },
  { name: 'Cy', owner: 'ann', credit: 5, debt: 5, orders: [] },
]

const stateOf = (query) => {
  const { filters, issues } = parseFilters(query, columns)
  expect(issues).toEqual([])
  return filters
}
const textsOf = (query) => ({
  a: JSON.stringify({ version: 1, name: 'Mine', filters: toFilterJSON(stateOf(query), columns) }),
})
const queryIn = (text) => toQuery(stateOf(JSON.parse(text).filters), columns)

/** A page load. Its columns are made anew for each render. */
async function visit(texts, { schema = SCHEMA, ...options } = {}) {
  const storage = {
    load: () => texts,
    save: (id, text) => void Object.assign(texts, { [id]: text }),
    remove() {},
  }
  const { result } = renderHook(() => {
    const columnsConfig = columnsFromSchema(schema)
    const filter = useDataTableFilters({
      data,
      columnsConfig,
      variables: { me: 'ann' },
      ...options,
    })
    return { filter, ...useSavedViews(filter.actions, { storage }) }
  })
  await act(async () => {})
  return {
    result,
    run: (step) => act(async () => step(result.current)),
    names: () => result.current.filter.filteredData.map(({ name }) => name).join(),
    standing: () => [result.current.current?.name, result.current.isModified],
  }
}

test.each([
  ['orders:{total:>500 status:late}', 'Ada'],
  ['orders:none{status:late}', 'Cy'],
  ['orders:count{}:>1', 'Bo'],
  ['orders:{shipped:>@due+3d}', 'Ada'],
  ['credit:<@debt', 'Ada'],
  ['owner:is($(me))', 'Ada,Cy'],
  ['credit:<@debt OR orders:{by:is($(me))}', 'Ada,Bo'],
])('%s is saved, and opens as it was', async (query, names) => {
  const texts = {}
  const first = await visit(texts, { defaultFilters: stateOf(query) })
  await first.run(({ create }) => create('Mine'))
  expect(first.standing()).toEqual(['Mine', false])

  const later = await visit(texts)
  expect(await later.run(({ open, views }) => open(views[0].id))).toEqual([])
  expect(later.result.current.filter.filters).toEqual(stateOf(query))
  expect([later.names(), ...later.standing()]).toEqual([names, 'Mine', false])
})

test('an edit inside a related condition modifies the view, and is saved over it', async () => {
  const texts = textsOf('orders:{total:>500}')
  const { run, standing } = await visit(texts)
  await run(({ open }) => open('a'))
  await run(({ filter }) => filter.actions.setFilters(stateOf('orders:{total:>650}')))
  expect(standing()).toEqual(['Mine', true])
  await run(({ update }) => update('a'))
  expect([queryIn(texts.a), ...standing()]).toEqual(['orders:{total:>650}', 'Mine', false])
})

test('a variable is each person’s own, and one with no value is named and kept', async () => {
  const texts = textsOf('owner:is($(me))')
  const bob = await visit(texts, { variables: { me: 'bob' } })
  await bob.run(({ open }) => open('a'))
  expect(bob.names()).toBe('Bo')

  const { run, result } = await visit(texts, { variables: {} })
  await run(({ open }) => open('a'))
  expect(result.current.filter.issues).toMatchObject([{ reason: 'noVariable' }])
  await run(({ filter }) => filter.actions.setFilterValue('name', ['a']))
  await run(({ update }) => update('a'))
  expect(queryIn(texts.a)).toBe('owner:is($(me)) name:a')
})

test('inner and compared columns are found by their former ids', async () => {
  const schema = changed(SCHEMA, (entry) => ({
    ...entry,
    id: `${entry.id}2`,
    formerIds: [entry.id],
  }))
  const { run, result, standing } = await visit(textsOf('orders:{shipped:>@due}'), {
    schema,
    data: [],
  })
  expect(await run(({ open }) => open('a'))).toEqual([])
  const { filters, columns: renamed } = result.current.filter
  expect([toQuery(filters, renamed), ...standing()]).toEqual([
    'orders2:{shipped2:>@due2}',
    'Mine',
    false,
  ])
})

describe.each([
  ['orders', 'owner:ann', 'orders:{total:>500 status:late}'],
  ['status', 'owner:ann', 'orders:{total:>500 status:late}'],
  ['status', 'owner:ann', '-(orders:every{status:late})'],
  ['due', 'owner:ann', 'orders:{shipped:>@due}'],
  ['total', 'owner:ann', 'orders:sum(total){}:>100'],
  ['debt', 'owner:ann', 'credit:<@debt'],
  ['status', 'orders:{total:>500}', 'orders:none{status:late}'],
  ['debt', 'credit:>1', 'credit:<@debt'],
])('with %s gone, a view of %s and %s', (gone, kept, lost) => {
  test('opens without the second, names the column, and keeps it when saved over', async () => {
    const texts = textsOf(`${kept} ${lost}`)
    const { run, result, standing } = await visit(texts, { schema: without(gone) })
    expect(await run(({ open }) => open('a'))).toMatchObject([
      { code: 'unknown-column', message: expect.stringContaining(`"${gone}"`) },
    ])
    expect(result.current.filter.filters).toEqual(stateOf(kept))
    expect(standing()).toEqual(['Mine', false])
    await run(({ filter }) => filter.actions.setFilterValue('name', ['a']))
    await run(({ update }) => update('a'))
    expect(stateOf(queryIn(texts.a))).toEqual(stateOf(`${kept} name:a ${lost}`))
    expect(standing()).toEqual(['Mine', false])
  })
})

test('a new condition on its column takes the place of one that could not be opened', async () => {
  const texts = textsOf('credit:>1 credit:<@debt')
  const { run } = await visit(texts, { schema: without('debt') })
  await run(({ open }) => open('a'))
  await run(({ filter }) => filter.actions.setFilters(stateOf('credit:>1 credit:<7')))
  await run(({ update }) => update('a'))
  expect(queryIn(texts.a)).toBe('credit:>1 credit:<7')
})

test('under flat, all three are reported, and kept when the view is saved over', async () => {
  const query = 'orders:{total:>500} credit:<@debt owner:is($(me))'
  const texts = textsOf(query)
  const { run, result } = await visit(texts, { flat: true })
  await run(({ open }) => open('a'))
  expect(result.current.filter.issues.map(({ code }) => code)).toEqual(Array(3).fill('unsupported'))
  await run(({ filter }) => filter.actions.setFilterValue('name', ['a']))
  await run(({ update }) => update('a'))
  expect(queryIn(texts.a)).toBe(`name:a ${query}`)
})
