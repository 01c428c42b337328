// @vitest-environment happy-dom
import { cleanup, fireEvent, render } from '@testing-library/react'
import {
  CellFilter,
  ColumnFilter,
  createFilterStore,
  DataTableFilter,
  Filter,
  FilterBuilder,
  FilterNoResults,
  FilterPanel,
  FilterSearch,
  FilterViews,
} from 'filterbar'
import { createRef, Fragment, StrictMode } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

function actionsWithNoResults() {
  const defaultFilters = [where('status', 'is', 'todo'), where('points', 'is', -1)]
  return createFilterStore({ data: rows, columnsConfig: columns, defaultFilters, ...context })
    .actions
}

const storage = { load: () => [], save() {} }
const components = {
  DataTableFilter: (props) => <DataTableFilter {...props} />,
  FilterBuilder: (props) => <FilterBuilder {...props} />,
  FilterSearch: (props) => <FilterSearch {...props} />,
  FilterPanel: (props) => <FilterPanel {...props} />,
  FilterNoResults: (props) => <FilterNoResults {...props} />,
  FilterViews: (props) => <FilterViews storage={storage} {...props} />,
  ColumnFilter: (props) => <ColumnFilter column="status" {...props} />,
  CellFilter: (props) => <CellFilter column="status" row={rows[0]} {...props} />,
  MenuContent: ({ actions, ...props }) => (
    <Filter.Root actions={actions}>
      <Filter.Menu>
        <Filter.MenuTrigger data-opens="" />
        <Filter.MenuContent {...props} />
      </Filter.Menu>
    </Filter.Root>
  ),
}

const inRoot =
  (Part, own = {}) =>
  ({ actions, ...props }) => (
    <Filter.Root actions={actions}>
      <Filter.Menu>
        <Part {...own} {...props} />
      </Filter.Menu>
    </Filter.Root>
  )
const inToken =
  (Part, Parent = Filter.Token) =>
  ({ actions, ...props }) => (
    <Filter.Root actions={actions}>
      <Filter.Tokens>
        {({ column }) =>
          column.id === 'status' && (
            <Parent>
              <Part {...props} />
            </Parent>
          )
        }
      </Filter.Tokens>
    </Filter.Root>
  )
const parts = {
  Root: (props) => <Filter.Root {...props} />,
  Clear: inRoot(Filter.Clear),
  Match: inRoot(Filter.Match),
  Preset: inRoot(Filter.Preset, { filters: [] }),
  MenuTrigger: inRoot(Filter.MenuTrigger),
  Status: inRoot(Filter.Status),
  Token: inToken(Filter.Token, Fragment),
  TokenColumn: inToken(Filter.TokenColumn),
  TokenColumnPicker: inToken(Filter.TokenColumnPicker),
  TokenOperator: inToken(Filter.TokenOperator),
  TokenValue: inToken(Filter.TokenValue),
  TokenRemove: inToken(Filter.TokenRemove),
}

function mount(show, props) {
  const view = render(
    <StrictMode>{show({ actions: actionsWithNoResults(), ...props })}</StrictMode>,
  )
  const opener = view.container.querySelector('[data-opens]')
  if (opener) fireEvent.click(opener)
  return view
}

/** Like an app's ref for an observer, it cannot take null. */
function observing() {
  const observed = []
  const ref = (element) => {
    observed.push(element.tagName)
    return () => {
      observed.pop()
    }
  }
  return { observed, ref }
}

describe.each(Object.entries({ ...components, ...parts }))('%s', (_name, show) => {
  test('runs the cleanup that a ref returns', () => {
    const { observed, ref } = observing()
    const { unmount } = mount(show, { ref })
    expect(observed).toHaveLength(1)
    unmount()
    expect(observed).toEqual([])
  })

  test('gives null to a ref without a cleanup', () => {
    const [callback, object] = [vi.fn(), createRef()]
    mount(show, { ref: callback }).unmount()
    expect(callback.mock.lastCall[0]).toBeNull()
    const { unmount } = mount(show, { ref: object })
    expect(object.current).not.toBeNull()
    unmount()
    expect(object.current).toBeNull()
  })
})

test.each(Object.entries(parts))(
  '%s with asChild runs its own and its child’s cleanup',
  (_name, show) => {
    const [ours, theirs] = [observing(), observing()]
    const children = <section ref={theirs.ref} />
    const { unmount } = mount(show, { asChild: true, ref: ours.ref, children })
    expect([ours.observed, theirs.observed]).toEqual([['SECTION'], ['SECTION']])
    unmount()
    expect([ours.observed, theirs.observed]).toEqual([[], []])
  },
)

test('a ref that is replaced is cleaned up', () => {
  const [first, second] = [observing(), observing()]
  const actions = actionsWithNoResults()
  const { rerender } = render(<DataTableFilter actions={actions} ref={first.ref} />)
  rerender(<DataTableFilter actions={actions} ref={second.ref} />)
  expect([first.observed, second.observed]).toEqual([[], ['DIV']])
})

function NotingChild({ ref, returned }) {
  return <i ref={(element) => void returned.push(ref(element))} />
}

test('the ref that a part hands on returns nothing, since React 18 warns of a cleanup', () => {
  const returned = []
  mount(parts.Clear, {
    asChild: true,
    ref: observing().ref,
    children: <NotingChild returned={returned} />,
  }).unmount()
  expect(new Set(returned)).toEqual(new Set([undefined]))
})
