import fc from 'fast-check'
import { find } from 'mingo'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../databases'
import { runs } from '../runs'
import { isUncorrected } from './cases'
import { releases, today } from './versions'

const SCHEMA = [{ id: 'title', type: 'text' }]
const fields = { title: { folded: 'folded' } }

// Letters that both folds change, and each kind of character that only version 2 does.
const PIECES = [
  ...'aAéßİΣﬁがæøł%_\\\'"- ’“–´\u00a0\u00ad\u200b\n\u05b8\u064e\u0623\u0671',
  '  ',
  '😀',
]
const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
// A cell with nothing visible in it was corrected to be empty.
const isVisible = (parts) => /[^\s\u00ad\u200b]/.test(parts.join(''))
const texts = fc.sample(pieces.filter(isVisible), { seed: 1, numRuns: 300 })
const recordsOf = ({ modules }) =>
  texts.map((parts, id) => {
    const title = parts.join('')
    return { id, title, folded: modules['filterbar/sql'].foldText(title.trim()) }
  })

/** A run of some cell's pieces, so that most searches find a row. */
const searches = fc.record({
  operator: fc.constantFrom('contains', 'is', 'starts with', 'ends with', 'is like'),
  value: fc
    .tuple(fc.constantFrom(...texts), fc.nat(1), fc.integer({ min: 2, max: 5 }))
    .map(([parts, start, end]) => parts.slice(start, end).join('')),
})

const columnsOf = (version) => version['filterbar/core'].columnsFromSchema(SCHEMA)

function sqlBackEnd({ name, dialect, open }) {
  let database = null
  return {
    name,
    async open() {
      database = await open()
    },
    fill: (records) =>
      database.fill('items', { id: 'integer', title: 'text', folded: 'text' }, records),
    close: () => database.close(),
    async search(version, filters) {
      const { toSQL } = version['filterbar/sql']
      const { sql, params } = toSQL(filters, columnsOf(version), { dialect, fields })
      return database.run(`SELECT id FROM items WHERE ${sql} ORDER BY id`, params)
    },
  }
}

function mongoBackEnd() {
  let documents = []
  return {
    name: 'mingo',
    fill(records) {
      documents = records
    },
    search: (version, filters) =>
      find(
        documents,
        version['filterbar/mongo'].toMongo(filters, columnsOf(version), { fields }),
      ).all(),
  }
}

describe.each([...databases.map(sqlBackEnd), mongoBackEnd()])('$name', (backEnd) => {
  beforeAll(() => backEnd.open?.())
  afterAll(() => backEnd.close?.())

  test.each(releases)('text that $version folded is still found', async (release) => {
    const records = recordsOf(release)
    await backEnd.fill(records)
    let found = 0
    await fc.assert(
      fc.asyncProperty(searches, async ({ operator, value }) => {
        const filters = [{ columnId: 'title', type: 'text', operator, values: [value] }]
        const idsIn = async (version) =>
          (await backEnd.search(version, filters)).map(({ id }) => id)
        const [before, after] = [await idsIn(release.modules), await idsIn(today)]
        found += before.length
        expect(before.filter((id) => !after.includes(id)).map((id) => records[id])).toEqual([])
        // A corrected search may find more.
        if (isUncorrected(release, value)) expect(after).toEqual(before)
      }),
      runs(200),
    )
    expect(found).toBeGreaterThan(0)
  })
})
