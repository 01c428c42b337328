import fc from 'fast-check'
import { columnsFromSchema } from 'filterbar/core'
import { foldedSQL, foldText, sqliteFunctions } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import cellCases from '../../test/conformance/cells.json'
import firstFold from '../../test/fixtures/fold-text-1.json'
import { backEnds, inMemory } from '../../test/one-column'
import { runs } from '../../test/runs'

const textColumn = (more) => columnsFromSchema([{ id: 'x', type: 'text', ...more }])[0]
const recordsOf = (cells) => cells.map((x) => ({ x, folded: foldText(x) }))
const TYPES = { x: 'text', folded: 'text' }
const FOLDED = { field: { folded: 'folded' } }
const where = (operator, ...values) => [{ columnId: 'x', operator, values }]

const PIECES = [...'aé05 \n\u00a0\u200b\u00ad\ufeff\'’"”-–−(.+أاש', 'ا\u064e', 'ש\u05c1', '  ']
const pieces = (list, maxLength) =>
  fc.array(fc.constantFrom(...list), { maxLength }).map((chosen) => chosen.join(''))
const OPERATORS = ['contains', 'is', 'starts with', 'ends with', 'is not like', 'is empty']

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)

  test.each(cellCases.filter(({ column }) => column.type === 'text'))(
    '$what',
    async ({ column, cells, query, rows }) => {
      const table = await backEnd.load(textColumn(column), recordsOf(cells), TYPES)
      expect(await table.ids(query)).toEqual(rows)
      expect(await table.ids(query, FOLDED)).toEqual(rows)
    },
  )

  test.each([
    ['is', 'west 9', ['\u200b West\n\t9 \u200f', 'west9', 'west \u200b 9'], [0, 2]],
    ['is', '“a”  – b', ['"A" - b', '„a“ — b', 'a - b'], [0, 1]],
    ['is like', 'a_b %', ['a   b  c', 'a\u00adxb c', 'ab c'], [0, 1]],
    ['contains', 'مُحَمَّد', ['محمد', 'محـــمد', 'حمد'], [0, 1]],
    ['contains', '❤', ['I ❤️ it', 'no'], [0]],
    ['contains', '\u200b', ['ab', 'c'], []],
    ['is', 'o\'brien 5"', ['O´Brien 5″', 'o brien 5'], [0]],
    ['is', 'Acme™ ½…', ['acme™ ½…', 'acme'], [0]],
    ['is like', '%a%', ['a\u200b', 'b'], [0]],
    ['is empty', undefined, ['\u200b', ' \u00ad', 'a'], [0, 1]],
  ])('%s %j', async (operator, value, cells, rows) => {
    const table = await backEnd.load(textColumn(), recordsOf(cells), TYPES)
    const filters = value ? where(operator, value) : where(operator)
    expect(await table.ids(filters)).toEqual(rows)
    expect(await table.ids(filters, FOLDED)).toEqual(rows)
  })

  test('a caseSensitive column compares text as it is stored', async () => {
    const cells = ['D’Arcy  1', "D'Arcy  1", 'D’Arcy 1']
    const table = await backEnd.load(textColumn({ caseSensitive: true }), recordsOf(cells), TYPES)
    expect(await table.ids(where('is', 'D’Arcy  1'))).toEqual([0])
  })

  // Patterns that went back over a cell took minutes on MariaDB, and MySQL gave them up.
  test.runIf(backEnd.dialect === 'mysql')('long cells are searched in one pass', async () => {
    const cells = [
      `${'Été  à\n'.repeat(30_000)}Café`,
      `a${' '.repeat(200_000)}b `,
      'ßxyz'.repeat(50_000),
    ]
    const load = (more) => backEnd.load(textColumn(more), recordsOf(cells), { x: 'longtext' })
    expect(await (await load()).ids(where('contains', 'ete a cafe'))).toEqual([0])
    expect(await (await load({ caseSensitive: true })).ids(where('ends with', 'b'))).toEqual([1])
  })

  test('a phone number is found however either side is spaced, and its words as text', async () => {
    const cells = ['+1 (555) 010–0199', '555.010.0199', '5550100199 (home)', '555 0100, 199', '-']
    const table = await backEnd.load(textColumn({ format: 'phone' }), recordsOf(cells), TYPES)
    expect(await table.ids('"555-010 0199"')).toEqual([0, 1, 2])
    expect(await table.ids(where('is', '(555) 0100199'))).toEqual([1])
    expect(await table.ids(where('starts with', '1555'))).toEqual([0])
    expect(await table.ids(where('does not contain', '0100199'))).toEqual([3, 4])
    expect(await table.ids('x:+55')).toEqual([])
    expect(await table.ids('x:home,+')).toEqual([0, 2])
  })

  test('a column filled by version 1 of foldText keeps its rows, and gains none that is wrong', async () => {
    const table = await backEnd.load(textColumn(), firstFold.records, TYPES)
    const browser = await inMemory.load(textColumn(), firstFold.records)
    for (const { operator, value, rows } of firstFold.searches) {
      const ids = await table.ids(where(operator, value), FOLDED)
      expect(ids, value).toEqual(expect.arrayContaining(rows))
      expect(await browser.ids(where(operator, value)), value).toEqual(expect.arrayContaining(ids))
    }
  })

  const foldsAllText = backEnd.dialect && backEnd.dialect !== 'mysql' && backEnd.functions !== false
  test.runIf(foldsAllText)('filling it again in SQL gives the browser’s rows', async () => {
    const table = await backEnd.load(textColumn(), firstFold.records, TYPES)
    expect(await table.ids(where('is', "d'arcy"), FOLDED)).toEqual([3])
    await backEnd.run(`UPDATE cells SET folded = ${foldedSQL('x', backEnd)}`)
    expect(await table.ids(where('is', "d'arcy"), FOLDED)).toEqual([2, 3])
  })

  test.runIf(backEnd.isMongo)('it takes a search of 150 letters with no folded field', async () => {
    const text = 'the quick brown fox jumps over a lazy dog and '.repeat(4).slice(0, 150)
    const table = await backEnd.load(textColumn(), recordsOf([text, 'other']))
    expect(await table.ids(where('is', text))).toEqual([0])
  })

  test.skipIf(backEnd === inMemory)('random text gives the browser’s rows', async () => {
    const settings = fc.constantFrom({}, { format: 'phone' }, { caseSensitive: true })
    const cells = fc.array(pieces(PIECES, 4), { minLength: 80, maxLength: 80 })
    const search = fc.tuple(
      fc.constantFrom(...OPERATORS),
      pieces([...PIECES, '_', '%', '0', '5'], 3),
    )
    const searches = fc.array(search, { minLength: 30, maxLength: 30 })
    await fc.assert(
      fc.asyncProperty(settings, cells, searches, async (more, texts, cases) => {
        const table = await backEnd.load(textColumn(more), recordsOf(texts), TYPES)
        const browser = await inMemory.load(textColumn(more), recordsOf(texts))
        for (const [operator, value] of cases) {
          const filters = operator === 'is empty' ? where(operator) : where(operator, value)
          const ids = await browser.ids(filters)
          for (const layout of [{}, FOLDED])
            expect(await table.ids(filters, layout), JSON.stringify([filters, layout])).toEqual(ids)
        }
      }),
      { ...runs(12), endOnFailure: true },
    )
  })
})

test('SQLite keeps version 1 under its old name, which stored indexes call', () => {
  const { records } = firstFold
  expect(records.map(({ x }) => sqliteFunctions.filterbar_fold(x))).toEqual(
    records.map(({ folded }) => folded),
  )
  expect(foldedSQL('x', { dialect: 'sqlite' })).not.toContain('filterbar_fold(')
})
