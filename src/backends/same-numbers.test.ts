import { columnsFromSchema } from 'filterbar/core'
import { readFacets, toFacetSQL } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { backEnds, expectRows, recordsOf } from '../../test/one-column'

const [column] = columnsFromSchema([{ id: 'x', type: 'number', searchable: true }])

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)

  // SQLite has no decimals, and MongoDB's are tested with its driver.
  const hasDecimals = backEnd.dialect !== 'sqlite' && !backEnd.isMongo

  test.runIf(hasDecimals)('decimals that share a double are told apart', async () => {
    const cells = [
      '87654321.987654321',
      '87654321.987654322',
      '87654321.987654330',
      '-87654321.987654321',
      '1.000000000000000000',
      '1.000000000000000001',
      '12345678901234567890.5',
      '12345678901234567890',
      null,
    ]
    await expectRows(await backEnd.load(column, recordsOf(cells), { x: 'numeric(38, 18)' }), {
      'x:87654321.987654321': [0],
      'x:87654321.98765433': [2],
      'x:-87654321.987654321': [3],
      '-x:87654321.9876543210': [1, 2, 3, 4, 5, 6, 7, 8],
      'x:1': [4],
      'x:1.000000000000000001': [5],
      'x:12345678901234567890.5': [6],
      'x:1,87654321.987654322,12345678901234567890': [1, 4, 7],
      'x:>87654321.987654321': [1, 2, 6, 7],
      'x:>=87654321.98765433': [2, 6, 7],
      'x:<=1': [3, 4],
      'x:<1.000000000000000001': [3, 4],
      'x:<-87654321.98765432': [3],
      'x:>12345678901234567890': [6],
      'x:87654321.987654322..87654321.987654321': [0, 1],
      'x:9.000000000000000001..87654321.987654321': [0],
      '.987654322': [1],
    })
  })

  test.runIf(backEnd.dialect === 'postgres')('money', async () => {
    const table = await backEnd.load(
      column,
      recordsOf(['1234.50', '-0.10', '900719925474.09', null]),
      { x: 'money' },
    )
    for (const storage of [undefined, 'money']) {
      const options = { dialect: 'postgres', from: 'cells', fields: { x: { storage } } }
      const { sql, params } = toFacetSQL([], [column], options)
      expect(readFacets(await backEnd.run(sql, params), [column]).x).toEqual([
        -0.1, 900719925474.09,
      ])
    }
    const queries = {
      'x:1234.5': [0],
      'x:1234.501': [],
      'x:>-0.101': [0, 1, 2],
      'x:900719925474.09,-0.1': [1, 2],
      'x:empty()': [3],
      '234.5': [0],
    }
    await expectRows(table, queries, { field: { storage: 'money' } })
    const withWord = await backEnd.load(
      { ...column, cells: { empty: ['-999'] } },
      recordsOf(['-999', '5']),
      { x: 'money' },
    )
    await expectRows(withWord, { 'x:empty()': [0], 'x:<9': [1] }, { field: { storage: 'money' } })
  })

  test('a double is found by the digits that it was made from, and by those it shows', async () => {
    const cells = [Number('87654321.987654321'), 0.1 + 0.2, 0.3, 5]
    await expectRows(await backEnd.load(column, recordsOf(cells), { x: 'double precision' }), {
      'x:87654321.987654321': [0],
      'x:87654321.98765433': [0],
      'x:0.30000000000000004': [1],
      'x:5,87654321.987654321': [0, 3],
      'x:>=87654321.987654321': [0],
      'x:>87654321.987654321': [],
      'x:<=87654321.987654321': [0, 1, 2, 3],
      'x:<0.30000000000000004': [2],
    })
  })
})
