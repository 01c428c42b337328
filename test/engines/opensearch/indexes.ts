import { randomUUID } from 'node:crypto'
import { Client } from '@opensearch-project/opensearch'

export const nodes = JSON.parse(process.env.OPENSEARCH_NODES)
export const client = new Client({ nodes: nodes.map(({ url }) => url), requestTimeout: 120_000 })

/** An index of three shards, each with a replica where there is another node. */
export async function createIndex({ settings, mappings } = {}) {
  const index = randomUUID()
  const layout = {
    number_of_shards: 3,
    number_of_replicas: Math.min(1, nodes.length - 1),
    'translog.durability': 'async',
    // Or a stopped node's shards would be made again on the others, and there would be nothing missing.
    'unassigned.node_left.delayed_timeout': '1h',
  }
  const body = { settings: { ...layout, ...settings }, mappings }
  await client.indices.create({ index, body, wait_for_active_shards: 'all', timeout: '120s' })
  const search = (request) => client.search({ index, body: request })
  let size = 0
  return {
    index,
    search,
    /** Replaces the rows. */
    async load(rows) {
      const writes = rows.flatMap((row, _id) => [{ index: { _id } }, row])
      for (let _id = rows.length; _id < size; _id++) writes.push({ delete: { _id } })
      size = rows.length
      const { body: result } = await client.bulk({ index, body: writes, refresh: true })
      const failed = result.items.find((item) => item.index?.error)
      if (failed) throw new Error(JSON.stringify(failed))
    },
    async ids(query) {
      const { body: reply } = await client.search({
        index,
        allow_partial_search_results: false,
        body: { query, size: 1000, _source: false, sort: ['id'] },
      })
      return reply.hits.hits.map(({ sort }) => sort[0])
    },
    drop: () => client.indices.delete({ index }),
  }
}
