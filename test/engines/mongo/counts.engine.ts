import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { readFacets, toMongoFacets } from 'filterbar/mongo'
import { MongoClient } from 'mongodb'
import { expect, onTestFinished, test } from 'vitest'

const columns = columnsFromSchema([
  { id: 'owner', type: 'option' },
  { id: 'points', type: 'number' },
])

test('50,000 owners are capped, and an index serves the condition that the counts share', async () => {
  const client = await MongoClient.connect(process.env.MONGO_URL)
  const items = client.db(`counts_${process.pid}`).collection('items')
  onTestFinished(async () => {
    await items.drop()
    await client.close()
  })
  await items.insertMany(Array.from({ length: 50_000 }, (_, i) => ({ owner: `u${i}`, points: i })))
  await items.createIndex({ points: 1 })
  const run = (query, facets) =>
    items.aggregate(toMongoFacets(parseFilters(query, columns).filters, columns, { facets }))

  const counts = await run('owner:u9999', ['owner']).toArray()
  expect(counts).toHaveLength(1002)
  expect(counts[0]).toEqual({ facet: 'owner', value: 'u9999', count: 1, max: 50_000 })
  const bounds = await run('points:<5', ['points']).toArray()
  expect(readFacets([...counts, ...bounds], columns)).toMatchObject({
    points: [0, 49_999],
    '*': { capped: ['owner'] },
  })
  expect(JSON.stringify(await run('points:<5', ['owner']).explain())).toContain('IXSCAN')
})
