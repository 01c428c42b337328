// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import { useDataTableFilters, useSavedViews } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, rows, where } from '../../test/table'

afterEach(cleanup)

const todo = where('status', 'is', 'todo')
const saved = (name, filters, version = 1) => JSON.stringify({ version, name, filters })

async function setUp(texts = {}, overrides = {}) {
  const storage = {
    load: () => ({ ...texts }),
    save: (id, text) => void Object.assign(texts, { [id]: text }),
    remove: (id) => void Reflect.deleteProperty(texts, id),
    ...overrides,
  }
  const { result } = renderHook(() => {
    const filter = useDataTableFilters({ data: rows, columnsConfig: columns })
    return { filter, ...useSavedViews(filter.actions, { storage }) }
  })
  await act(async () => {})
  const run = (step) => act(async () => step(result.current))
  const standing = () => [result.current.current?.name, result.current.isModified]
  return { result, run, standing }
}

test('a view is saved, modified, updated, renamed, left and removed', async () => {
  const { result, run, standing } = await setUp()
  await run(({ filter }) => filter.actions.add(todo))
  expect(await run(({ create }) => create('Mine'))).toBe(true)
  expect(standing()).toEqual(['Mine', false])
  const { id } = result.current.current
  await run(({ filter }) => filter.actions.setFilterValue('points', [1]))
  expect(standing()).toEqual(['Mine', true])
  await run(({ filter }) => filter.actions.setFilterValue('points', [8]))
  await run(({ update }) => update(id))
  await run(({ rename }) => rename(id, 'Ours'))
  expect(standing()).toEqual(['Ours', false])
  await run(({ filter }) => filter.actions.removeAllFilters())
  await run(({ filter }) => filter.actions.add(todo))
  expect(standing()).toEqual([undefined, false])
  await run(({ open }) => open(id))
  expect(result.current.filter.filters).toEqual([todo, where('points', 'is', 8)])
  await run(({ remove }) => remove(id))
  expect(result.current).toMatchObject({ views: [], issues: [], problems: [] })
  expect(await run(({ open, update }) => Promise.all([open(id), update(id)]))).toEqual([[], false])
})

test('views are in order, an equal one becomes current, and faults are named', async () => {
  const status = { field: 'status', values: ['todo'] }
  const { result, run, standing } = await setUp({
    a: saved('View 10', [status, { field: 'gone', values: ['x'] }]),
    b: saved('View 9', []),
    c: '{',
    d: saved('Later', [], 2),
  })
  expect(result.current.views.map(({ name }) => name)).toEqual(['View 9', 'View 10'])
  expect(result.current.problems).toEqual([
    { code: 'corrupt', count: 1 },
    { code: 'newer', count: 1 },
  ])
  expect(standing()).toEqual([undefined, false])
  await run(({ filter }) => filter.actions.add(todo))
  expect(result.current.issues).toMatchObject([{ code: 'unknown-column' }])
  await run(({ filter }) => filter.actions.setFilterValue('points', [1]))
  expect(standing()).toEqual(['View 10', true])
  await run(({ open }) => open('b'))
  expect(standing()).toEqual(['View 9', false])
})

test.each([
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'blocked'],
])('a storage that throws %s is %s', async (name, code) => {
  const { result, run } = await setUp({}, { save: () => Promise.reject({ name }) })
  expect(await run(({ create }) => create('Mine'))).toBe(false)
  expect(result.current.problems).toEqual([{ code }])
})
