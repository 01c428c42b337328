import fc from 'fast-check'
import { filterRows, parseFilters, toFilterJSON } from 'filterbar/core'
import { defineTable } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { databases } from '../../../../test/databases'
import { loadItems } from '../../../../test/items'
import { runs } from '../../../../test/runs'
import { stuckStates } from '../../../../test/stuck-filters'
import { columns, context, rows, where } from '../../../../test/table'
import { childrenOf, editAt } from '../../../model/tree'

function pathsIn(nodes, parent = []) {
  return nodes.flatMap((node, index) => {
    const path = [...parent, index]
    return [path, ...('not' in node ? [] : pathsIn(childrenOf(node), path))]
  })
}

describe.each(databases)('$name', (engine) => {
  let database = null
  let table = null
  let query = null
  beforeAll(async () => {
    database = await engine.open()
    const options = await loadItems(database, engine)
    query = vi.fn(options.query)
    table = defineTable(columns, { ...options, ...context, query })
  }, 120_000)
  afterAll(() => database.close())

  const lockedFilters = [where('points', 'is not', 5)]
  const scope = { where: { sql: 'id > 2', params: [] }, lockedFilters }
  const visible = filterRows(rows, lockedFilters, columns).filter(({ id }) => id > 2)

  test('counts what each removal gives, inside where and the locks, in one statement', async () => {
    let counted = 0
    await fc.assert(
      fc.asyncProperty(stuckStates(), async (given) => {
        const { filters } = parseFilters(given, columns, context)
        const without = pathsIn(filters).slice(0, 20)
        fc.pre(without.length > 0)
        query.mockClear()
        const request = { filters: toFilterJSON(filters, columns, context), without }
        const { body } = await table.query(request, scope)
        // Not every database can test every condition.
        fc.pre(body.issues?.[0].code !== 'unsupported')
        const countsWithout = without.map((path) => {
          const rest = editAt(filters, path, () => undefined)
          return filterRows(visible, rest, columns, context).length
        })
        expect([body, query.mock.calls.length]).toEqual([{ rows: [], countsWithout }, 1])
        counted += countsWithout.filter(Boolean).length
      }),
      runs(100),
    )
    expect(counted).toBeGreaterThan(100)
  })

  test('counts none where no row is visible, and reads the paths from a URL', async () => {
    const request = new URLSearchParams({ filters: 'status:todo points:5', without: '[[0],[1]]' })
    const { body } = await table.query(request, { where: { sql: 'id < 0', params: [] } })
    expect(body.countsWithout).toEqual([0, 0])
  })

  test('answers for 50 conditions, and refuses more before the database is asked', async () => {
    const request = (length) => ({
      filters: Array.from({ length }, (_, index) => where('points', 'is not', 1000 + index)),
      without: Array.from({ length }, (_, index) => [index]),
    })
    expect((await table.query(request(50))).body.countsWithout).toEqual(Array(50).fill(rows.length))
    query.mockClear()
    const repeated = { ...request(1), without: Array(1000).fill([0]) }
    for (const tooMuch of [request(51), { ...request(200), without: [[0]] }, repeated])
      expect((await table.query(tooMuch)).issues).toMatchObject([{ reason: 'tooMuchWork' }])
    expect(query).not.toHaveBeenCalled()
  })

  test.each([[[[2]]], [[[]]], [[0]], [[['0']]], [[[-1]]], [[[0, 0]]], [[[1, 0]]], ['first']])(
    'refuses without: %j',
    async (without) => {
      const filters = [where('status', 'is', 'todo'), { not: where('points', 'is', 5) }]
      expect((await table.query({ filters, without })).issues).toMatchObject([
        { reason: 'notPath' },
      ])
    },
  )
})
