// @vitest-environment happy-dom
import { act, cleanup, render, renderHook, screen } from '@testing-library/react'
import { FilterViews, toFilterJSON, toQuery, useDataTableFilters, useSavedViews } from 'filterbar'
import { useUrlFilters } from 'filterbar/nuqs'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { StrictMode } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, rows } from '../../test/table'
import { readInput } from '../formats/parse-filters'

vi.mock('../formats/parse-filters', { spy: true })

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

const is = (field, value) => ({
  field,
  operator: field === 'points' ? 'equals' : 'is',
  values: [value],
})
const [TODO, DONE, FIVE] = [is('status', 'todo'), is('status', 'done'), is('points', 5)]
const GONE = is('gone', 'x')
const saved = (name, filters = [TODO], more = {}) =>
  JSON.stringify({ version: 1, name, filters, ...more })
const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))

/** Has no `subscribe`. `delays` says how long each method takes. */
function storageOver(texts, delays = {}) {
  const after = (ms) => ms && new Promise((resolve) => setTimeout(resolve, ms))
  return {
    load: vi.fn(async () => {
      const copy = { ...texts }
      await after(delays.load)
      return copy
    }),
    async save(id, text) {
      await after(delays.save)
      texts[id] = text
    },
    remove: (id) => void Reflect.deleteProperty(texts, id),
  }
}

async function mount(initialProps, useMore = () => ({}), wrapper = StrictMode) {
  const { result, rerender } = renderHook(
    ({ storage, inline, columnsConfig = columns }) => {
      const filter = useDataTableFilters({ data: rows, columnsConfig, ...useMore(columnsConfig) })
      return { filter, ...useSavedViews(filter.actions, { storage: storage ?? { ...inline } }) }
    },
    { initialProps, wrapper },
  )
  await act(async () => {})
  return {
    result,
    give: (props) => act(async () => rerender({ ...initialProps, ...props })),
    run: (step) => act(async () => step(result.current)),
    set: (filters) => act(async () => result.current.filter.actions.setFilters(filters)),
    names: () => result.current.views.map(({ name }) => name),
  }
}

describe('a write starts from what is stored now', () => {
  test('a rename keeps another tab’s filters, and keys that it does not know', async () => {
    const texts = { a: saved('Mine') }
    const { run } = await mount({ storage: storageOver(texts) })
    texts.a = saved('Mine', [DONE], { pinned: true })
    expect(await run(({ rename }) => rename('a', 'Ours'))).toBe(true)
    expect(texts.a).toBe(saved('Ours', [DONE], { pinned: true }))
  })

  test('an update keeps another tab’s name', async () => {
    const texts = { a: saved('Mine') }
    const { run, set } = await mount({ storage: storageOver(texts) })
    texts.a = saved('Ours', [TODO], { pinned: true })
    await set([DONE])
    await run(({ update }) => update('a'))
    expect(texts.a).toBe(saved('Ours', [DONE], { pinned: true }))
  })

  test.each([
    ['deleted', {}, []],
    ['newer', { a: saved('Mine', [], { version: 2 }) }, [{ code: 'newer', count: 1 }]],
    ['damaged', { a: '{' }, [{ code: 'corrupt', count: 1 }]],
  ])('a view that is now %s is left alone', async (_, now, problems) => {
    for (const action of ['rename', 'update']) {
      const texts = { a: saved('Mine') }
      const { run, result } = await mount({ storage: storageOver(texts) })
      Reflect.deleteProperty(texts, 'a')
      Object.assign(texts, now)
      expect(await run((views) => views[action]('a', 'Ours'))).toBe(false)
      expect(texts).toEqual(now)
      expect(result.current).toMatchObject({ views: [], problems })
    }
  })

  test.each([
    ['rename', { a: saved('Ours', [DONE]) }],
    ['remove', {}],
  ])('%s waits for a slow save', async (action, expected) => {
    vi.useFakeTimers()
    const texts = { a: saved('Mine') }
    const { run, set } = await mount({ storage: storageOver(texts, { save: 100 }) })
    await set([DONE])
    await run((views) => void views.update('a'))
    await run((views) => void views[action]('a', 'Ours'))
    await set([FIVE])
    await pass(1000)
    expect(texts).toEqual(expected)
  })
})

describe('another storage', () => {
  test('has only its own views, at once, and is written none of the last one’s', async () => {
    vi.useFakeTimers()
    const second = { b: saved('Of B') }
    const first = storageOver({ a: saved('Of A') })
    const { give, run, names } = await mount({ storage: first })
    await give({ storage: storageOver(second, { load: 100 }) })
    expect(names()).toEqual([])
    await run(({ rename }) => void rename('a', 'Moved'))
    await pass(1000)
    expect([names(), second]).toEqual([['Of B'], { b: saved('Of B') }])
    await give({ storage: first })
    expect(names()).toEqual(['Of A'])
  })

  test('is not given a load or a write that is under way', async () => {
    vi.useFakeTimers()
    const [first, second] = [{ a: saved('Of A') }, { a: saved('Of B', [DONE]) }]
    const { give, run, names, result } = await mount({ storage: storageOver(first, { load: 100 }) })
    await pass(100)
    await run(({ open }) => open('a'))
    await run(({ rename }) => void rename('a', 'Renamed'))
    await give({ storage: storageOver(second) })
    await pass(1000)
    expect([first.a, second.a]).toEqual([saved('Renamed'), saved('Of B', [DONE])])
    expect([names(), result.current.current]).toEqual([['Of B'], undefined])
  })

  test('does not list the last one’s views if it fails, nor pass on its failure', async () => {
    const { give, result } = await mount({ storage: storageOver({ a: saved('Of A') }) })
    await give({ storage: { load: () => Promise.reject(new Error('offline')) } })
    expect(result.current).toMatchObject({ views: [], problems: [{ code: 'blocked' }] })
    await give({ storage: storageOver({}) })
    expect(result.current.problems).toEqual([])
  })

  test('is listened to in place of the last', async () => {
    const [texts, stop, subscribe] = [{}, vi.fn(), vi.fn()]
    const { give, run, names } = await mount({
      storage: { ...storageOver({}), subscribe: () => stop },
    })
    stop.mockClear()
    await give({ storage: { ...storageOver(texts), subscribe } })
    texts.b = saved('Of B')
    await run(() => subscribe.mock.lastCall[0]())
    expect([names(), stop.mock.calls.length]).toEqual([['Of B'], 1])
  })
})

function Page({ storage }) {
  const filter = useDataTableFilters({ columnsConfig: columns, defaultFilters: [TODO] })
  return <FilterViews {...filter} storage={{ ...storage }} />
}

describe('a storage that is written inline', () => {
  test.each([0, 100])('is not loaded for each render, if a load takes %i ms', async (load) => {
    vi.useFakeTimers()
    const inline = storageOver({ a: saved('Mine') }, { load })
    const { give, run, names } = await mount({ inline })
    for (let i = 0; i < 100; i++) {
      await give({})
      await pass(20)
    }
    expect(names()).toEqual(['Mine'])
    await pass(60_000)
    expect(inline.load.mock.calls.length).toBeLessThan(12)
    expect(vi.getTimerCount()).toBe(1) // The store's clock.
    await run(({ rename }) => void rename('a', 'Ours'))
    await pass(2 * load)
    expect(names()).toEqual(['Ours'])
  })

  test('may turn into another project’s', async () => {
    vi.useFakeTimers()
    const second = { b: saved('Of B') }
    const { give, run, names } = await mount({ inline: storageOver({ a: saved('Of A') }) })
    await give({ inline: storageOver(second) })
    expect(await run(({ rename }) => rename('a', 'Moved'))).toBe(false)
    await give({ inline: storageOver({ c: saved('Of C') }) })
    await pass(1000)
    expect([names(), second]).toEqual([['Of C'], { b: saved('Of B') }])
  })

  test('may fail without a loop', async () => {
    vi.useFakeTimers()
    const load = vi.fn(() => Promise.reject(new Error('offline')))
    const { result } = await mount({ inline: { load } })
    for (let i = 0; i < 20; i++) await pass(1000)
    expect(result.current.problems).toEqual([{ code: 'blocked' }])
    expect(load.mock.calls.length).toBeLessThan(6)
  })

  test('keeps its view current in FilterViews', async () => {
    const storage = storageOver({ a: saved('Mine') })
    const { rerender } = render(<Page storage={storage} />)
    for (let i = 0; i < 5; i++) {
      await act(async () => rerender(<Page storage={storage} />))
      expect(screen.getByRole('button').textContent).toBe('Mine')
    }
  })
})

describe('what a storage gives', () => {
  const BLOCKED = [{ code: 'blocked' }]
  test.each([
    ['null', null, [], []],
    ['undefined', undefined, [], []],
    ['an empty array', [], [], []],
    ['rows', [{ id: 'a', text: saved('Mine') }], [], [{ code: 'corrupt', count: 1 }]],
    [
      'other values',
      { a: saved('Mine'), b: null, c: {} },
      ['Mine'],
      [{ code: 'corrupt', count: 2 }],
    ],
    ['text', '<html>', [], BLOCKED],
    ['a number', 500, [], BLOCKED],
    ['a Map', new Map([['a', saved('Mine')]]), [], BLOCKED],
    ['a Response', new Response('{}'), [], BLOCKED],
  ])('may be %s', async (_, loaded, expected, problems) => {
    const { result, names } = await mount({ storage: { load: () => loaded } })
    expect([names(), result.current.problems]).toEqual([expected, problems])
  })

  test('may be the object that it writes to', async () => {
    const texts = {}
    const { run, names } = await mount({ storage: { ...storageOver(texts), load: () => texts } })
    await run(({ create }) => create('Mine'))
    expect(names()).toEqual(['Mine'])
  })

  test('a failure to load is forgotten once it loads', async () => {
    const storage = { ...storageOver({}), subscribe: vi.fn() }
    const { run, result } = await mount({ storage })
    const [onChange] = storage.subscribe.mock.lastCall
    storage.load.mockRejectedValueOnce(new Error('offline'))
    await run(() => onChange())
    expect(result.current.problems).toEqual(BLOCKED)
    await run(() => onChange())
    expect(result.current.problems).toEqual([])
  })

  test('a subscribe that throws leaves the views in use', async () => {
    const subscribe = () => {
      throw new Error('offline')
    }
    const { names } = await mount({ storage: { ...storageOver({ a: saved('Mine') }), subscribe } })
    expect(names()).toEqual(['Mine'])
  })
})

describe('saving over a view keeps what could not be opened', () => {
  const off = (node) => ({ ...node, disabled: true })
  test.each([
    ['beside the rest', [GONE, TODO], [DONE], [DONE, GONE]],
    ['beside alternatives', [GONE], [{ or: [DONE, FIVE] }], [{ or: [DONE, FIVE] }, GONE]],
    ['as an alternative', [{ or: [TODO, GONE] }], [DONE, FIVE], [{ or: [DONE, GONE] }, FIVE]],
    [
      'in a group that was edited',
      [{ or: [TODO, FIVE, GONE] }],
      [{ or: [DONE, FIVE] }],
      [{ or: [DONE, FIVE, GONE] }],
    ],
    [
      'under a not',
      [{ not: { and: [TODO, GONE] } }],
      [{ not: DONE }],
      [{ not: { and: [DONE, GONE] } }],
    ],
    ['alone under a not', [{ not: GONE }], [FIVE], [FIVE, { not: GONE }]],
    ['switched off', [off({ or: [TODO, GONE] })], [off(DONE)], [off({ or: [DONE, GONE] })]],
    ['once', [GONE], [GONE, DONE], [GONE, DONE]],
    ['unless its column has a new condition', [is('points', 'many')], [FIVE], [FIVE]],
    ['unless it is no condition', [null, TODO], [DONE], [DONE]],
  ])('%s', async (_, before, edited, after) => {
    const texts = { a: saved('Mine', before) }
    const { run, set, result } = await mount({ storage: storageOver(texts) })
    await run(({ open }) => open('a'))
    await set(edited)
    await run(({ update }) => update('a'))
    expect(JSON.parse(texts.a).filters).toEqual(after)
    expect(result.current).toMatchObject({ current: { id: 'a' }, isModified: false })
  })
})

describe('while the columns load', () => {
  const inUrl = () => withNuqsTestingAdapter({ searchParams: '?filters=points:5', hasMemory: true })

  test.each([
    ['the hook', undefined, undefined],
    ['the URL', useUrlFilters, inUrl()],
  ])('a view can be opened, with the filters in %s', async (_, useMore, wrapper) => {
    const storage = storageOver({ a: saved('Mine'), b: saved('Other', [DONE]) })
    const { run, give, result } = await mount({ storage, columnsConfig: [] }, useMore, wrapper)
    expect(await run(({ open }) => open('a'))).toEqual([])
    expect(result.current.issues).toEqual([])
    await give({ columnsConfig: columns })
    expect(toQuery(result.current.filter.filters, columns)).toBe('status:todo')
    expect(result.current).toMatchObject({ current: { id: 'a' }, isModified: false })
  })

  test('a link that is not read yet is not saved as no filters', async () => {
    const texts = { a: saved('Mine') }
    const props = { storage: storageOver(texts), columnsConfig: [] }
    const { run } = await mount(props, useUrlFilters, inUrl())
    const results = await run(({ create, update }) => Promise.all([create('New'), update('a')]))
    expect([results, texts]).toEqual([[false, false], { a: saved('Mine') }])
  })
})

test.each([
  ['', () => ({})],
  [
    ', though the columns are inline',
    () => ({ columnsConfig: columns.map((column) => ({ ...column, icon: () => null })) }),
  ],
])('an edit parses no view%s', async (_, useMore) => {
  const views = Array.from({ length: 50 }, (_, n) => [n, saved(`View ${n}`, [is('points', n)])])
  const { set, result } = await mount({ storage: storageOver(Object.fromEntries(views)) }, useMore)
  expect(readInput).toHaveBeenCalled()
  readInput.mockClear()
  await set([FIVE])
  expect(toFilterJSON(result.current.filter.filters, columns)).toEqual([FIVE])
  expect([result.current.current.name, readInput.mock.calls.length]).toEqual(['View 5', 0])
})
