// @vitest-environment happy-dom
// biome-ignore-all lint/correctness/noComponentHookFactories: each test builds its own app, once
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'
import { useState, version } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { rows, where } from '../../test/table'
import '../../test/opened-layer'

afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})

const col = createColumnConfigHelper()
const defaultFilters = [
  where('status', 'is', 'todo'),
  where('points', 'is greater than', 1),
  where('title', 'contains', 'a'),
]

/** A bar whose columns' icons note each render of their token. */
function setUp({ isControlled = false, wrap = (actions) => actions } = {}) {
  const app = { tokens: [], hostRenders: 0 }
  const iconFor = (id) => () => void app.tokens.push(id)
  const columnsConfig = Object.entries({ status: 'option', points: 'number', title: 'text' }).map(
    ([id, type]) => col[type]().id(id).icon(iconFor(id)).build(),
  )
  function Host({ data = rows, options, mark }) {
    const [filters, onFiltersChange] = useState(defaultFilters)
    const state = isControlled ? { filters, onFiltersChange } : { defaultFilters }
    const filter = useDataTableFilters({ data, columnsConfig, options, ...state })
    app.hostRenders++
    app.filter = filter
    return <DataTableFilter {...filter} actions={wrap(filter.actions, mark)} />
  }
  const { rerender } = render(<Host />)
  Object.assign(app, { tokens: [], hostRenders: 0 })
  app.update = (props) => rerender(<Host {...props} />)
  return app
}

const removeButtons = () => screen.getAllByRole('button', { name: /^Remove/ })

describe.each([false, true])('controlled: %s', (isControlled) => {
  // Outside an event, React 18 renders a store's update apart from the parent's state.
  const rendersOutsideEvents = isControlled && version.startsWith('18.') ? 2 : 1

  test('an edit renders the token that it changes, and the host once', () => {
    const app = setUp({ isControlled })
    act(() => app.filter.actions.setFilterValue('points', [5]))
    expect(app).toMatchObject({ tokens: ['points'], hostRenders: rendersOutsideEvents })
    expect(screen.getByRole('group', { name: 'Points is greater than 5' })).toBeTruthy()
  })

  test('removing a token renders no other, and the next one still knows its place', () => {
    const app = setUp({ isControlled })
    fireEvent.click(removeButtons()[0])
    expect(app).toMatchObject({ tokens: [], hostRenders: 1 })
    fireEvent.click(removeButtons()[0])
    expect(app.filter.filters.map(({ columnId }) => columnId)).toEqual(['title'])
  })

  test('an edit from a timer, as typing makes, renders the host once too', async () => {
    const app = setUp({ isControlled })
    // `act` would batch what React on its own may not.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    setTimeout(() => app.filter.actions.setFilterValue('title', ['ab']))
    await vi.waitFor(() => expect(app.filter.filters[2].values).toEqual(['ab']))
    await new Promise((resolve) => setTimeout(resolve, 50))
    expect(app).toMatchObject({ tokens: ['title'], hostRenders: rendersOutsideEvents })
  })
})

test('new rows render no token, but a new label renders its own', () => {
  const app = setUp()
  app.update({ data: rows.slice(1) })
  expect(app.tokens).toEqual([])
  app.update({ options: { status: [{ value: 'todo', label: 'Not begun' }] } })
  expect(app.tokens).toEqual(['status'])
  expect(screen.getByText('Not begun')).toBeTruthy()
})

test('a token that was not rendered again calls the newest wrapped actions', () => {
  const marks = []
  const wrap = (actions, mark) => ({ ...actions, removeFilter: () => marks.push(mark) })
  const app = setUp({ wrap })
  app.update({ mark: 'newest' })
  fireEvent.click(removeButtons()[0])
  expect(marks).toEqual(['newest'])
})

test('renderValue is not called for an edit of another token, but is when the app renders', () => {
  let unit = 'EUR'
  const renderValue = vi.fn(({ values }) => `${values[0]} ${unit}`)
  const columnsConfig = [
    col.number().id('points').renderValue(renderValue).build(),
    col.text().id('title').build(),
  ]
  const app = {}
  function Host() {
    const filter = useDataTableFilters({
      data: rows,
      columnsConfig,
      defaultFilters: defaultFilters.slice(1),
    })
    app.actions = filter.actions
    return <DataTableFilter {...filter} />
  }
  const { rerender } = render(<Host />)
  renderValue.mockClear()
  act(() => app.actions.setFilterValue('title', ['b']))
  expect(renderValue).not.toHaveBeenCalled()
  unit = 'USD'
  rerender(<Host />)
  expect(screen.getByText('1 USD')).toBeTruthy()
})
