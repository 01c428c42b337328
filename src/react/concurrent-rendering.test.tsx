// @vitest-environment happy-dom
// biome-ignore-all lint/correctness/noComponentHookFactories: each test builds its own app, once
import { act, cleanup, render, screen } from '@testing-library/react'
import { createColumnConfigHelper, DataTableFilter, toQuery, useDataTableFilters } from 'filterbar'
import * as React from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows, where } from '../../test/table'

const { Activity, Suspense, startTransition, useState } = React

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

/** A child that suspends until it is let through. */
function createGate() {
  let isOpen = false
  let resolve = null
  const promise = new Promise((settle) => {
    resolve = settle
  })
  return {
    Gate() {
      if (!isOpen) throw promise
      return null
    },
    open: () =>
      act(async () => {
        isOpen = true
        resolve()
      }),
  }
}

const textOf = (id) => screen.getByTestId(id).textContent
const tokens = () =>
  [...document.querySelectorAll('[data-filterbar=token]')].map((token) =>
    token.getAttribute('aria-label'),
  )
const todo = where('status', 'is', 'todo')

describe('from project A to project B', () => {
  function setUp(wrap = (page) => page) {
    const reads = { A: 0, B: 0 }
    const accessor = (row) => {
      reads[row.id[0]]++
      return row.status
    }
    const options = ['todo', 'done'].map((value) => ({ value, label: value }))
    const columnsConfig = [
      createColumnConfigHelper().option().id('status').accessor(accessor).options(options).build(),
    ]
    const rowsOf = (name) =>
      ['todo', 'done', 'todo'].map((status, index) => ({ id: name + index, status }))
    const projects = { A: rowsOf('A'), B: [...rowsOf('B'), { id: 'B3', status: 'todo' }] }
    const { Gate, open } = createGate()
    const app = { reads, open }
    function Page({ name }) {
      const filter = useDataTableFilters({
        data: projects[name],
        columnsConfig,
        defaultFilters: [todo],
      })
      app.actions = filter.actions
      return (
        <>
          <p data-testid="page">{`${name}: ${idsOf(filter.filteredData)}`}</p>
          <DataTableFilter {...filter} />
          {name === 'B' && <Gate />}
        </>
      )
    }
    function App() {
      const [name, setName] = useState('A')
      const [state, setState] = useState({})
      Object.assign(app, { setName, setState })
      return <Suspense fallback="Loading">{wrap(<Page name={name} />, state)}</Suspense>
    }
    render(<App />)
    return app
  }
  const shown = () => [textOf('page'), screen.getByRole('status').textContent]

  test('while the transition is suspended, urgent renders show A and read no cell', async () => {
    const app = setUp()
    await act(async () => startTransition(() => app.setName('B')))
    const before = { ...app.reads }
    expect(before.B).toBeGreaterThan(0)
    for (let turn = 0; turn < 3; turn++) {
      await act(async () => app.setState({}))
      expect(shown()).toEqual(['A: A0,A2', '2 results'])
    }
    await act(async () => app.actions.setFilterValue('status', ['done']))
    expect(shown()).toEqual(['A: A1', '1 result'])
    await act(async () => app.actions.undo())
    await app.open()
    expect(shown()).toEqual(['B: B0,B2,B3', '3 results'])
    expect(app.reads).toEqual(before)
  })

  test('a transition that is given up leaves nothing behind', async () => {
    const app = setUp()
    await act(async () => startTransition(() => app.setName('B')))
    await act(async () => app.setName('A'))
    await app.open()
    expect(shown()).toEqual(['A: A0,A2', '2 results'])
  })

  test('behind a fallback, an edit is kept for when B shows', async () => {
    const app = setUp()
    await act(async () => app.setName('B'))
    await act(async () => app.actions.setFilterValue('status', ['done']))
    await app.open()
    expect(shown()).toEqual(['B: B1', '1 result'])
  })

  test.skipIf(!Activity)('in a hidden Activity, changes show once it is visible', async () => {
    const app = setUp((page, { mode = 'visible' }) => <Activity mode={mode}>{page}</Activity>)
    await app.open()
    await act(async () => app.setState({ mode: 'hidden' }))
    await act(async () => app.setName('B'))
    await act(async () => app.setState({ mode: 'visible' }))
    expect(shown()).toEqual(['B: B0,B2,B3', '3 results'])
    await act(async () => app.setState({ mode: 'hidden' }))
    await act(async () => app.actions.setFilterValue('status', ['done']))
    await act(async () => app.setState({ mode: 'visible' }))
    expect(shown()).toEqual(['B: B1', '1 result'])
  })
})

test.skipIf(!Activity)('"today" has moved on when a hidden Activity is shown again', async () => {
  vi.useFakeTimers({ now: Date.parse('2026-03-10T23:00Z') })
  const Page = React.memo(function Page() {
    const defaultFilters = [where('due', 'is', 'today')]
    const filter = useDataTableFilters({
      data: rows,
      columnsConfig: columns,
      timeZone: 'UTC',
      defaultFilters,
    })
    return <p data-testid="page">{`${idsOf(filter.filteredData)}`}</p>
  })
  const inMode = (mode) => (
    <Activity mode={mode}>
      <Page />
    </Activity>
  )
  const { rerender } = render(inMode('visible'))
  expect(textOf('page')).toBe('1')
  await act(async () => rerender(inMode('hidden')))
  vi.advanceTimersByTime(2 * 3_600_000)
  await act(async () => rerender(inMode('visible')))
  expect(textOf('page')).toBe('3')
})

describe('a slow parent', () => {
  function setUp(pass, Gate) {
    vi.useFakeTimers()
    const app = { sent: [] }
    function Parent() {
      const [filters, set] = useState([])
      const onFiltersChange = (next) => {
        app.sent.push(toQuery(next, columns))
        return pass(next, set)
      }
      const filter = useDataTableFilters({
        data: rows,
        columnsConfig: columns,
        ...context,
        filters,
        onFiltersChange,
      })
      Object.assign(app, { actions: filter.actions, set })
      return (
        <>
          <p data-testid="query">{toQuery(filter.filters, columns)}</p>
          <DataTableFilter {...filter} />
          {Gate && filters.length > 0 && <Gate />}
        </>
      )
    }
    render(
      <Suspense>
        <Parent />
      </Suspense>,
    )
    return app
  }
  // In steps, since React renders only as each `act` ends.
  async function wait(ms) {
    for (let left = ms; left > 0; left -= 500)
      await act(() => vi.advanceTimersByTimeAsync(Math.min(left, 500)))
  }
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

  async function editTwice({ actions, sent }, finish) {
    await act(async () => actions.addFilterValue('status', ['todo']))
    await wait(50_000)
    expect([tokens(), textOf('query')]).toEqual([['Status is To do'], ''])
    await act(async () => actions.setFilterValue('points', [8]))
    await wait(5000)
    await finish()
    expect(sent).toEqual(['status:todo', 'status:todo points:8'])
    expect([tokens(), textOf('query')]).toEqual([['Status is To do', 'Points is 8'], sent[1]])
  }

  test('keeps its edits on show for as long as its transition is suspended', async () => {
    const { Gate, open } = createGate()
    await editTwice(
      setUp((next, set) => startTransition(() => set(next)), Gate),
      open,
    )
  })

  test.skipIf(!React.useActionState)('or its async transition is at work', async () => {
    const save = (next, set) =>
      startTransition(async () => {
        await sleep(60_000)
        startTransition(() => set(next))
      })
    await editTwice(setUp(save), () => wait(60_000))
  })

  test('or the promise that it returned is pending', async () => {
    const save = (next, set) => sleep(60_000).then(() => set(next))
    await editTwice(setUp(save), () => wait(60_000))
  })

  test('that gives no sign loses no edit either', async () => {
    const { actions } = setUp((next, set) => void setTimeout(() => set(next), 3000))
    for (const value of ['todo', 'doing', 'done']) {
      await act(async () => actions.addFilterValue('status', [value]))
      await wait(2500)
    }
    await wait(60_000)
    expect(textOf('query')).toBe('status:todo,doing,done')
  })

  test('that gives its transition up has refused', async () => {
    const { actions, set } = setUp(
      (next, set) => startTransition(() => set(next)),
      createGate().Gate,
    )
    await act(async () => actions.addFilterValue('status', ['todo']))
    await wait(10_000)
    await act(async () => set([]))
    await wait(6000)
    expect(tokens()).toEqual([])
  })

  test('is told from one that refuses, whose bar goes back', async () => {
    const { actions } = setUp(async () => {})
    await act(async () => actions.addFilterValue('status', ['todo']))
    await wait(1999)
    expect(tokens()).toHaveLength(1)
    await wait(1)
    expect(tokens()).toEqual([])
  })
})
