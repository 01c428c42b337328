// Only compiled: both official clients take what we give, with no cast.
import type { Client as Elasticsearch } from '@elastic/elasticsearch'
import type { Client as OpenSearch } from '@opensearch-project/opensearch'
import { columnsFromSchema } from 'filterbar/core'
import { elasticsearchMapping, elasticsearchTable, toElasticsearch } from 'filterbar/elasticsearch'

const columns = columnsFromSchema([{ id: 'message', type: 'text' }])
const query = toElasticsearch([], columns, { where: { term: { org: 'acme' } } })
const index = 'logs'

export async function withElasticsearch(client: Elasticsearch): Promise<void> {
  await client.indices.create({ index, ...elasticsearchMapping(columns) })
  await client.search({ index, query, allow_partial_search_results: false })
  const table = elasticsearchTable(columns, {
    select: ['message'],
    search: (body) => client.search({ index, ...body }),
  })
  const matching = await table.matching({})
  if (matching.ok) await client.deleteByQuery({ index, query: matching.query })
  // @ts-expect-error: the client does check a query
  await client.search({ index, query: { bool: 5 } })
}

export async function withOpenSearch(client: OpenSearch): Promise<void> {
  await client.indices.create({ index, body: elasticsearchMapping(columns) })
  await client.search({ index, body: { query }, allow_partial_search_results: false })
  elasticsearchTable(columns, {
    select: ['message'],
    search: (body) => client.search({ index, body }),
  })
}

export const withFetch = elasticsearchTable(columns, {
  select: ['message'],
  search: (body) => fetch('/logs/_search', { method: 'POST', body: JSON.stringify(body) }),
})
