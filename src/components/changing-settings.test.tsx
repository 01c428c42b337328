// @vitest-environment happy-dom
// biome-ignore-all lint/correctness/noComponentHookFactories: each test has a host of its own
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react'
import {
  columnsFromSchema,
  createColumnConfigHelper,
  DataTableFilter,
  defineOperator,
  Filter,
  FilterBuilder,
  FilterSearch,
  useDataTableFilters,
  useServerTable,
} from 'filterbar'
import { useState } from 'react'
import { afterEach, expect, test } from 'vitest'
import '../../test/opened-layer'

afterEach(cleanup)

const todo = { columnId: 'status', operator: 'is', values: ['todo'] }

test('while the columns load, no token or row has an error', () => {
  const errors = []
  function Host() {
    const options = { columnsConfig: [], defaultFilters: [todo], lockedFilters: [todo] }
    const filter = useDataTableFilters(options)
    return (
      <>
        <Filter.Root {...filter}>
          <Filter.Tokens>{({ error }) => void errors.push(error)}</Filter.Tokens>
        </Filter.Root>
        <FilterBuilder {...filter} />
      </>
    )
  }
  const { container } = render(<Host />)
  expect(errors.length).toBeGreaterThan(1)
  expect(errors.filter(Boolean)).toEqual([])
  expect(container.innerHTML).not.toContain('Unknown column')
})

test('a name that one source lacks is looked up again in the next', async () => {
  const columnsConfig = columnsFromSchema([{ id: 'owner', type: 'option' }])
  function Host({ project }) {
    const options = project === 'b' ? [{ value: '7', label: 'Ann' }] : []
    const source = async () => ({ rows: [], total: 0, options })
    const { filter } = useServerTable({
      columnsConfig,
      source,
      sourceKey: project,
      remoteOptions: ['owner'],
    })
    return (
      <>
        <FilterSearch {...filter} />
        <output data-testid="values">{filter.filters[0]?.values}</output>
      </>
    )
  }
  const { rerender } = render(<Host project="a" />)
  const input = screen.getByRole('combobox')
  fireEvent.change(input, { target: { value: 'owner:Ann' } })
  fireEvent.keyDown(input, { key: 'Enter' })
  await screen.findByText(/has no option/)
  rerender(<Host project="b" />)
  fireEvent.keyDown(input, { key: 'Enter' })
  await waitFor(() => expect(screen.getByTestId('values').textContent).toBe('7'))
})

test('two editors from one factory do not share their state', () => {
  const editorNamed = (name) =>
    function Editor() {
      const [first] = useState(name)
      return <p>Editor of {first}</p>
    }
  const operators = ['near', 'far'].map((name) =>
    defineOperator({ name, arity: 'one', test: () => () => true, editor: editorNamed(name) }),
  )
  const columnsConfig = [
    createColumnConfigHelper().number().id('size').extraOperators(operators).build(),
  ]
  const defaultFilters = [{ columnId: 'size', operator: 'near', values: [1] }]
  const Host = () => <DataTableFilter {...useDataTableFilters({ columnsConfig, defaultFilters })} />
  render(<Host />)
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  fireEvent.click(screen.getByRole('option', { name: 'Size' }))
  expect(screen.getByText('Editor of near')).toBeTruthy()
  fireEvent.change(screen.getByRole('combobox', { name: 'Operator' }), { target: { value: 'far' } })
  expect(screen.getByText('Editor of far')).toBeTruthy()
})
