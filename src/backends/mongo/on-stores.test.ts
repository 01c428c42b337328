import { columnsFromSchema, filterRows, parseFilters } from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { readFacets, toMongo, toMongoFacets } from 'filterbar/mongo'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { documentStores } from '../../../test/document-stores'
import { idsOf } from '../../../test/table'

const columnOf = (type, more) => columnsFromSchema([{ id: 'x', type, ...more }], [geo])
const documentsOf = (cells) => cells.map((x, id) => ({ id, x }))
const where = (operator, ...values) => [{ columnId: 'x', operator, values }]

describe.each(documentStores)('$name', (store) => {
  beforeAll(store.open, 120_000)
  afterAll(store.close)

  async function load(columns, cells) {
    const { find, aggregate } = await store.load(documentsOf(cells))
    const read = (query) => parseFilters(query, columns).filters
    return {
      ids: async (query, options) => idsOf(await find(toMongo(read(query), columns, options))),
      facetRows: (query, options) => aggregate(toMongoFacets(read(query), columns, options)),
      async facets(query, options) {
        return readFacets(await this.facetRows(query, options), columns)
      },
    }
  }

  test.each([
    ['x.2026', (cell) => ({ 2026: cell })],
    ['x.0.a', (cell) => [{ a: cell }, { a: 1 }]],
  ])('a number in the path %s is a key or a position', async (x, holding) => {
    for (const [type, cell, blank] of [
      ['number', 5, Number.NaN],
      ['option', 'a', ' '],
    ]) {
      const table = await load(columnOf(type), [cell, blank].map(holding))
      expect(await table.ids('x:empty()', { fields: { x } })).toEqual([1])
    }
  })

  describe('an odd cell', () => {
    test('fails neither the counts nor a search of options', async () => {
      const table = await load(columnOf('option', { searchable: true }), ['a', { a: 1 }, [{}], /a/])
      expect(await table.facets([])).toEqual({ x: { a: 1, '': 3 } })
      expect(await table.ids('a')).toEqual([0])
    })

    test('is no member of a list', async () => {
      const column = columnOf('multiOption', { searchable: true, cells: { separator: ',' } })
      const table = await load(column, ['a,b', { a: 1 }, [{ a: 1 }, ['a'], 'b']])
      expect(await table.facets([])).toEqual({ x: { a: 1, b: 2, '': 1 } })
      expect(await table.ids('a')).toEqual([0])
      expect(await table.ids('x:empty()')).toEqual([1])
    })

    test('does not move the bounds of numbers', async () => {
      const table = await load(columnOf('number'), [3, 'n/a', [1, 9], {}, Number.NaN, 5])
      expect(await table.facets([])).toEqual({ x: [3, 5] })
    })

    test('has no weekday among epoch numbers', async () => {
      const column = columnOf('dateTime', { cells: { epoch: 's' } })
      const table = await load(column, [1773135000, 'n/a', {}, Number.NaN, 1e300, 432000])
      expect(await table.ids('x:on_weekday(2)', { timeZone: 'UTC' })).toEqual([0, 5])
    })

    test('is in no range, and near no point', async () => {
      const ranges = await load(columnOf('numberRange'), [[1, 5], 'n/a', 7, { 0: 'a', 1: 2 }])
      expect(await ranges.ids('x:overlaps(4,9)')).toEqual([0])
      const points = await load(columnOf('geo'), [{ lat: 1, lng: 2 }, { lat: 1, lng: 'n/a' }, 'x'])
      expect(await points.ids(where('is near', 1, 2, 100))).toEqual([0])
    })
  })

  describe('capped counts', () => {
    const cells = [...'aaaabbbccde', null]

    test('are the largest, with the empty cells and the options that the filters name', async () => {
      const table = await load(columnOf('option'), cells)
      expect(await table.facets('-x:e', { maxCounts: 2 })).toEqual({
        x: { a: 4, b: 3, e: 1, '': 1 },
        '*': { capped: ['x'] },
      })
      const rows = await table.facetRows([], { maxCounts: 1 })
      expect(rows.map(({ max }) => max)).toEqual([6, 6])
    })

    test('say so exactly when one is left out', async () => {
      const table = await load(columnOf('option'), cells)
      expect((await table.facets([], { maxCounts: 4 }))['*']).toEqual({ capped: ['x'] })
      for (const maxCounts of [5, Infinity])
        expect(await table.facets([], { maxCounts })).toEqual({
          x: { a: 4, b: 3, c: 2, d: 1, e: 1, '': 1 },
        })
    })

    test('are known to be zero where no row is left', async () => {
      const table = await load(columnOf('option'), cells)
      expect(await table.facets([], { lockedFilters: where('is', 'z') })).toEqual({ x: { '': 0 } })
    })
  })

  describe('text with no folded field', () => {
    async function expectBrowserRows(columns, cells, filters, ids) {
      expect(idsOf(filterRows(documentsOf(cells), filters, columns))).toEqual(ids)
      const table = await load(columns, cells)
      expect(await table.ids(filters)).toEqual(ids)
    }

    test.each([
      ['stra_e', [2]],
      ['stra__e', [0, 1]],
      ['stras_e', [0, 1]],
      ['_uvre', []],
      ['__uvre _', [3]],
    ])('has _ stand for one folded letter in %s', async (pattern, ids) => {
      const cells = ['STRAßE', 'strasse', 'Strafe', ' Œuvre \n e\u0301', null, 7]
      await expectBrowserRows(columnOf('text'), cells, where('is like', pattern), ids)
      const search = [{ columnId: '*', operator: 'is like', values: [pattern] }]
      await expectBrowserRows(columnOf('option', { searchable: true }), cells, search, ids)
    })

    test.each([40, 90, 150, 400, 4000])('is searched for %i letters', async (length) => {
      const repeated = (text) => `${text.repeat(200).slice(0, length)}.`
      const typed = repeated('the cafe on a main street, 42 ')
      const stored = repeated('The Café on à Main Street, 42 ').replace(' ', ' \n\u200b')
      const cells = [`ß ${stored}`, stored, stored.replace(/\.$/, '!'), `${stored}e\u0301`, 5]
      const column = columnOf('text')
      await expectBrowserRows(column, cells, where('contains', typed), [0, 1, 3])
      await expectBrowserRows(column, cells, where('is not', typed), [0, 2, 3, 4])
      await expectBrowserRows(column, cells, where('is like', `ss%${typed}`), [0])
    })

    test.each(['1', 'x', '!', '漢', 'ש'])('is searched for a long run of %s', async (char) => {
      for (const length of [100, 200, 300, 500, 1000]) {
        const cells = [char.repeat(length), char.repeat(length - 1)]
        for (const column of [columnOf('text'), columnOf('text', { format: 'phone' })])
          await expectBrowserRows(column, cells, where('is', cells[0]), [0])
      }
    })
  })
})
