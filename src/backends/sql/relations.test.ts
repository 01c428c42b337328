import fc from 'fast-check'
import { columnsFromSchema, filterRows, parseFilters } from 'filterbar/core'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { cleanRows, contexts, statesOf } from '../../../test/arbitraries'
import { databases } from '../../../test/databases'
import { runs } from '../../../test/runs'
import { columns, context, idsOf, rows } from '../../../test/table'

const single = columns.filter(({ type }) => type !== 'multiOption')
const TYPES = {
  id: 'integer',
  parent: 'integer',
  title: 'text',
  notes: 'text',
  status: 'text',
  priority: 'integer',
  points: 'numeric',
  due: 'date',
  created: 'timestamp',
  urgent: 'boolean',
  opens: 'time',
  low: 'numeric',
  high: 'numeric',
}
const STORED = {
  due: { storage: 'date' },
  created: { storage: 'timestamp' },
  span: { parts: { low: 'low', high: 'high' } },
}
const recordOf = (row) => ({
  ...row,
  created: row.created?.slice(0, -1).replace('T', ' '),
  low: row.span?.[0],
  high: row.span?.[1],
})

/** Every column is in `related`, which has columns called `id` and `parent` too. */
const joinedBy = (name, key) =>
  Object.fromEntries(
    single.map(({ id }) => [
      id,
      {
        ...STORED[id],
        name,
        join: { table: 'related', key, value: id === 'span' ? undefined : id },
      },
    ]),
  )

describe.each(databases)('$name', ({ dialect, options: own, open }) => {
  let database = null
  beforeAll(async () => {
    database = await open()
  }, 120_000)
  afterAll(() => database.close())

  async function load(parents, related) {
    await database.fill('parents', { id: 'integer', parent: 'integer' }, parents)
    await database.fill('related', TYPES, related.map(recordOf))
  }

  async function ids(filters, options) {
    const where = toSQL(filters, single, { dialect, ...own, ...options })
    const text = `SELECT id FROM parents WHERE ${where.sql} ORDER BY id`
    return idsOf(await database.run(text, where.params, where))
  }

  async function facets(filters, options) {
    const query = toFacetSQL(filters, single, { dialect, ...own, from: 'parents', ...options })
    return readFacets(await database.run(query.sql, query.params, query), single)
  }

  test('to one: any filter gives the rows of the joined table, and each row counts once', async () => {
    const fields = joinedBy('parent', 'id')
    const cases = fc.array(statesOf(single), { minLength: 15, maxLength: 15 })
    await fc.assert(
      fc.asyncProperty(cleanRows, cases, contexts, async (related, states, settings) => {
        // Two rows point to each, one points nowhere, and one has no pointer.
        const parents = [...related, ...related, { id: -1 }, { id: null }].map((row, id) => ({
          id,
          parent: row.id,
        }))
        const whole = parents.map(({ id, parent }) => ({
          ...related.find((row) => row.id === parent),
          id,
        }))
        await load(parents, related)
        for (const filters of states) {
          expect(await ids(filters, { ...settings, fields }), JSON.stringify(filters)).toEqual(
            idsOf(filterRows(whole, filters, single, settings)),
          )
        }
        const { urgent } = await facets([], { ...settings, fields })
        const countOf = (cell) => whole.filter((row) => (row.urgent ?? '') === cell).length
        expect({ true: 0, false: 0, ...urgent }).toEqual({
          true: countOf(true),
          false: countOf(false),
          '': countOf(''),
        })
      }),
      { ...runs(8), endOnFailure: true },
    )
  })

  test.runIf(dialect === 'sqlite')('a link is compared as the row’s side says', async () => {
    await database.run('CREATE TABLE people AS SELECT 1 AS id')
    await database.run("ALTER TABLE people ADD name TEXT COLLATE NOCASE DEFAULT 'Ann'")
    await database.fill('skills', { name: 'text', skill: 'text' }, [{ name: 'ann', skill: 'go' }])
    const config = columnsFromSchema([{ id: 'skills', type: 'multiOption' }])
    const fields = {
      skills: { name: 'name', join: { table: 'skills', key: 'name', value: 'skill' } },
    }
    const options = { dialect, ...own, fields, from: 'people' }
    const { sql, params } = toSQL([{ columnId: 'skills', values: ['go'] }], config, options)
    expect(idsOf(await database.run(`SELECT id FROM people WHERE ${sql}`, params))).toEqual([1])
    const counts = toFacetSQL([], config, options)
    expect(readFacets(await database.run(counts.sql, counts.params), config).skills.go).toBe(1)
  })

  describe('to many', () => {
    const fields = joinedBy('id', 'parent')
    const none = Object.fromEntries(Object.keys(rows[0]).map((key) => [key, null]))
    const comments = [
      { parent: 1, title: 'Looks good', status: 'todo', points: 1, span: [0, 1] },
      { parent: 1, title: 'Café crash', status: 'todo', points: 9, span: [8, 9] },
      { parent: 1, title: ' ', status: 'done' },
      { parent: 2, title: 'A crash', status: 'todo', points: 5, span: [4, 6] },
      { parent: 3, title: '', status: ' ' },
      { parent: null, title: 'Lost crash', status: 'lost', points: 99 },
    ].map((comment, id) => ({ ...none, id: id + 1, ...comment }))
    const loadComments = () =>
      load(
        [1, 2, 3, 4].map((id) => ({ id })),
        comments,
      )
    const read = (query) => parseFilters(query, single).filters

    test('a condition holds if one related row meets it, and its negative if none does', async () => {
      await loadComments()
      for (const [query, wanted] of Object.entries({
        'title:crash': [1, 2],
        '-title:crash': [3, 4],
        'title:cafe title:good': [1],
        cafe: [1],
        'title:empty()': [3, 4],
        'title:not_empty()': [1, 2],
        'points:2..8': [2],
        '-points:2..8': [1, 3, 4],
        'span:overlaps(3,5)': [2],
        'status:done OR points:5': [1, 2],
      }))
        expect(await ids(read(query), { ...context, fields }), query).toEqual(wanted)
    })

    test('counts are of rows, and bounds of the rows’ own related ones', async () => {
      await loadComments()
      const options = { ...context, fields, facets: ['status', 'points'] }
      expect(await facets([], options)).toEqual({
        status: { todo: 2, done: 1, '': 2 },
        points: [1, 9],
      })
      expect((await facets(read('title:good status:lost'), options)).status).toEqual({
        todo: 1,
        done: 1,
        '': 0,
      })
    })
  })
})

test('a join without its value names the fix', () => {
  const config = columnsFromSchema([{ id: 'body', type: 'text' }])
  const fields = { body: { name: 'id', join: { table: 'comments', key: 'issue' } } }
  expect(() => toSQL([], config, { dialect: 'postgres', fields })).toThrow('{ table, key, value }')
})
