// @vitest-environment happy-dom
import { act, cleanup, render } from '@testing-library/react'
import { createFilterStore, Filter } from 'filterbar'
import { useToken } from 'filterbar/parts'
import { afterEach, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'

afterEach(cleanup)

const todo = where('status', 'is', 'todo')

function Probe({ seen }) {
  seen.token = useToken()
  return null
}

function withToken(options, rootProps) {
  const store = createFilterStore({ data: rows, columnsConfig: columns, ...context, ...options })
  const seen = {}
  render(
    <Filter.Root actions={store.actions} {...rootProps}>
      <Filter.Tokens>
        <Probe seen={seen} />
      </Filter.Tokens>
    </Filter.Root>,
  )
  return { token: () => seen.token, filters: () => store.getSnapshot().filters }
}

test('a token’s words, and its edits', () => {
  const { token, filters } = withToken({ defaultFilters: [todo] })
  expect(token()).toMatchObject({
    columnName: 'Status',
    operatorName: 'is',
    summary: 'To do',
    sentence: 'Status is To do',
    condition: todo,
    isEditable: true,
  })
  act(() => void token().setOperator('is not'))
  expect(filters()).toEqual([where('status', 'is not', 'todo')])
  act(() => token().setColumn('points'))
  expect(token()).toMatchObject({ columnName: 'Points', isUnfinished: true })
  act(() => token().remove())
  expect(filters()).toEqual([])
})

test('an unknown operator or column is an error that names it', () => {
  const { token } = withToken({ defaultFilters: [todo] })
  expect(() => token().setOperator('is near')).toThrow('is near')
  expect(() => token().setColumn('pionts')).toThrow('pionts')
})

test.each([
  ['a lock', { lockedFilters: [todo] }, {}, []],
  ['a read-only token', { defaultFilters: [todo] }, { readOnly: true }, [todo]],
])('%s cannot be edited', (_, options, rootProps, expected) => {
  const { token, filters } = withToken(options, rootProps)
  act(() => {
    token().setOperator('is not')
    token().setColumn('points')
    token().remove()
  })
  expect(token()).toMatchObject({ isEditable: false, sentence: 'Status is To do' })
  expect(filters()).toEqual(expected)
})

test('a group has a sentence, and no column', () => {
  const { token } = withToken({
    defaultFilters: [{ not: { or: [todo, where('points', 'is', 8)] } }],
  })
  expect(token()).toMatchObject({ column: undefined, operators: [], columns: [] })
  expect(token().sentence).toContain('Points is 8')
})

test('outside Filter.Tokens, it throws', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => render(<Probe seen={{}} />)).toThrow('useToken() must be inside <Filter.Tokens>')
})
