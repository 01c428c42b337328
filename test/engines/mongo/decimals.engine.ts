import { columnsFromSchema } from 'filterbar/core'
import { Decimal128 } from 'mongodb'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { backEnds } from '../../one-column'

const mongo = backEnds.find(({ isMongo }) => isMongo)
beforeAll(mongo.open)
afterAll(mongo.close)

test('toValue compares decimals exactly', async () => {
  const [column] = columnsFromSchema([{ id: 'x', type: 'number' }])
  const toValue = (digits) => Decimal128.fromStringWithRounding(digits)
  const cells = ['19.99', '87654321.987654321', '87654321.987654322']
  const table = await mongo.load(
    column,
    cells.map((digits) => ({ x: toValue(digits) })),
  )
  const ids = (query) => table.ids(query, { field: { toValue } })
  expect(await ids('x:19.99,87654321.987654321')).toEqual([0, 1])
  expect(await ids('x:>87654321.987654321')).toEqual([2])
  expect(await ids('x:<=19.99')).toEqual([0])
})
