// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import {
  createColumnConfigHelper,
  createFilterStore,
  DataTableFilter,
  defineOperator,
  listOperators,
  roughlyContains,
} from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import de from '../../locales/de.json'
import fr from '../../locales/fr.json'
import { columns, context, rows, where } from '../../test/table'
import '../../test/opened-layer'

afterEach(cleanup)

const col = createColumnConfigHelper()
const storeWith = (options) =>
  createFilterStore({ data: rows, columnsConfig: columns, ...context, ...options })
const columnOf = (store, id) => store.getSnapshot().columns.find((column) => column.id === id)
const namesOf = (operators) => operators.map(({ name }) => name)

test('it follows the column’s own list, with custom operators and how many values each takes', () => {
  const near = defineOperator({
    name: 'is around',
    label: 'is close to',
    value: 'number',
    arity: ['Target', 'Margin'],
    test: () => () => true,
  })
  const column = col
    .number()
    .id('points')
    .extraOperators([near])
    .operators(['is between', 'is around', 'is', 'is any of', 'is empty'])
    .build()
  expect(listOperators(column)).toEqual([
    { name: 'is between', label: 'is between', arity: 'range', isCurrent: false },
    {
      name: 'is around',
      label: 'is close to',
      arity: 'list',
      fieldLabels: ['Target', 'Margin'],
      isCurrent: false,
    },
    { name: 'is', label: 'is', arity: 'one', isCurrent: false },
    { name: 'is any of', label: 'is any of', arity: 'many', isCurrent: false },
    { name: 'is empty', label: 'is empty', arity: 'none', isCurrent: false },
  ])
  const messages = { operators: { 'is around': '≈' } }
  expect(listOperators(column, { messages })[1].label).toBe('≈')
})

test('labels are in the hook’s locale, unless another is given', () => {
  const title = columnOf(storeWith({ locale: 'fr' }), 'title')
  expect(listOperators(title)[0].label).toBe(fr.operators.contains)
  expect(listOperators(title, { locale: 'de' })[0].label).toBe(de.operators.contains)
})

test('of `is` and `is any of` it gives the one that fits, which takes several if the column lets it', () => {
  const status = col.option().id('status')
  expect(listOperators(status.build())[0]).toMatchObject({ name: 'is', arity: 'many' })
  expect(listOperators(status.operators(['is']).build())).toMatchObject([{ arity: 'one' }])
  const condition = where('status', 'is none of', 'todo', 'done')
  const operators = listOperators(status.build(), { condition })
  expect(namesOf(operators)).toEqual(['is any of', 'is none of', 'is empty', 'is not empty'])
  expect(namesOf(operators.filter(({ isCurrent }) => isCurrent))).toEqual(['is none of'])
})

test('each name can be given to the actions as it is', () => {
  for (const column of storeWith().getSnapshot().columns) {
    for (const { name } of listOperators(column)) {
      const [set, added] = [storeWith(), storeWith()]
      set.actions.setFilterOperator(column, name)
      added.actions.add({ column, operator: name })
      for (const store of [set, added])
        expect(store.getSnapshot().editedFilters).toMatchObject([{ operator: name }])
    }
  }
})

const title = col.text().id('title').extraOperators([roughlyContains]).build()

test.each([
  [where('title', 'roughly contains', 'fitler')],
  [where('points', 'is between', 1, 5)],
  [where('status', 'is any of', 'todo', 'done')],
  [{ or: [where('status', 'is', 'todo'), where('status', 'is empty')] }],
])('it is what the bar’s menu shows for %j', (condition) => {
  const columnsConfig = columns.map((column) => (column.id === 'title' ? title : column))
  const store = storeWith({ columnsConfig, locale: 'fr', defaultFilters: [condition] })
  const messages = { operators: { 'is empty': 'sans valeur' } }
  const { container } = render(<DataTableFilter {...store.getSnapshot()} messages={messages} />)
  const button = container.querySelector('[data-filterbar="token-operator"]')
  fireEvent.click(button)
  const column = columnOf(store, (condition.or?.[0] ?? condition).columnId)
  const operators = listOperators(column, { condition, messages })
  const shown = screen.getAllByRole('option', { hidden: true }).map((item) => item.textContent)
  expect(shown).toContain('sans valeur')
  expect(operators.map(({ label }) => label)).toEqual(shown)
  expect(operators.find(({ isCurrent }) => isCurrent).label).toBe(button.textContent)
})
