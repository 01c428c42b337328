import { columnsFromSchema } from 'filterbar/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { backEnds } from '../../test/one-column'

const [column] = columnsFromSchema([{ id: 'x', type: 'number', searchable: true }])
const recordsOf = (cells) => cells.map((x) => ({ x }))

async function expectRows(table, queries, options) {
  for (const [query, ids] of Object.entries(queries))
    expect(await table.ids(query, options), query).toEqual(ids)
}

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
