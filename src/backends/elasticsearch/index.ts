export type { QueryTableResult } from '../table/answer.js'
export type { ExportResult } from '../table/export.js'
export { type ElasticsearchMapping, elasticsearchMapping } from './mapping.js'
export type { ElasticsearchField, ElasticsearchOptions, ElasticsearchQuery } from './options.js'
export { type ElasticsearchTable, elasticsearchTable } from './table/elasticsearch-table.js'
export type {
  ElasticsearchScope,
  ElasticsearchTableOptions,
  SearchBody,
} from './table/table-options.js'
export { toElasticsearch } from './to-elasticsearch.js'
