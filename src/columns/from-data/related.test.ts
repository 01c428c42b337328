import { columnsFromData, filterRows, parseFilters, toSchema } from 'filterbar/core'
import { expect, test } from 'vitest'
import conformance from '../../../test/conformance/related.json'
import { idsOf } from '../../../test/table'

const { rows } = conformance
const outline = (columns) =>
  columns
    .filter(({ type }) => type === 'related')
    .map(({ id, columns: inner }) => [id, ...outline(inner)])

test('a list of objects is a related column only on request', () => {
  expect(columnsFromData(rows).map(({ id }) => id)).not.toContain('orders')
  expect(outline(columnsFromData(rows, { overrides: { orders: { type: 'related' } } }))).toEqual([
    ['orders'],
  ])
  const columns = columnsFromData(rows, { related: true })
  expect(outline(columns)).toEqual([['orders', ['lines']]])
  const { filters } = parseFilters('orders:{total:>500 status:late shipped:>@due}', columns)
  expect(idsOf(filterRows(rows, filters, columns))).toEqual([1])
})

test('overrides and issues name its columns by their paths', () => {
  const data = [
    {
      orders: [
        { due: '01/02/2026', note: 'a' },
        { due: '03/04/2026', note: 'b' },
      ],
    },
  ]
  const issues = []
  const overrides = { 'orders.note': false }
  const [orders] = columnsFromData(data, {
    related: true,
    overrides,
    onIssue: (issue) => issues.push(issue),
  })
  expect(orders.columns.map(({ id }) => id)).toEqual(['due'])
  expect(issues).toMatchObject([
    { params: { columnId: 'orders.due' }, message: expect.stringMatching(/^Orders › Due:/) },
  ])
})

test('rows that refer back to each other end', () => {
  const people = [1, 2, 3].map((id) => ({ id }))
  for (const person of people) {
    person.friends = people.filter((other) => other !== person)
    person.pets = [{ name: 'Rex', owner: person }]
  }
  const columns = columnsFromData(people, { related: true })
  expect(outline(columns)[0]).toEqual(['friends', ['pets']])
  expect(JSON.stringify(toSchema(columns)).length).toBeLessThan(5000)
})
