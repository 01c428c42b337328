import { columnsFromSchema } from 'filterbar/core'
import { elasticsearchMapping, elasticsearchTable, toElasticsearch } from 'filterbar/elasticsearch'
import { columns } from '../../table'
import { createIndex } from './indexes'

const map = (value, change) => (value === null ? null : change(value))

// Short, so that many cells are past it.
const IGNORE_ABOVE = 3
const asText = (limit) => ({
  type: 'text',
  fields: { keyword: { type: 'keyword', ignore_above: limit } },
})

/** The fields of an index that someone else mapped. */
const OTHER_FIELDS = {
  id: { type: 'long' },
  plain: { type: 'keyword' },
  short: { type: 'keyword', ignore_above: IGNORE_ABOVE },
  analysed: { properties: { title: asText(IGNORE_ABOVE), status: asText(256) } },
  labelled: asText(256),
  wild: { type: 'wildcard' },
  rank: { type: 'integer' },
  low: { type: 'double' },
  high: { type: 'double' },
  seconds: { type: 'date', format: 'epoch_second' },
}

const LAYOUTS = [
  {},
  {
    title: { folded: true },
    notes: { name: 'short', ignoreAbove: IGNORE_ABOVE },
    status: 'plain',
    priority: { name: 'rank', type: 'integer' },
    span: { parts: { low: 'low', high: 'high' } },
    created: { name: 'seconds', storage: 'epoch-s' },
  },
  {
    title: { name: 'analysed.title', type: 'text', ignoreAbove: IGNORE_ABOVE },
    notes: { name: 'wild', type: 'wildcard' },
    status: 'analysed.status.keyword',
    labels: { name: 'labelled', type: 'text' },
  },
]

/** Each row, with its cells in every layout at once. Every other one leaves out its empty fields. */
function widened(row) {
  const { title, notes, status } = row
  const fields = {
    ...row,
    plain: status,
    short: notes,
    'analysed.title': title,
    'analysed.status': status,
    labelled: row.labels,
    wild: notes,
    rank: row.priority,
    low: row.span?.[0] ?? null,
    high: row.span?.[1] ?? null,
    seconds: map(row.created, (text) => (Date.parse(text) / 1000).toFixed(3)),
  }
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== null || row.id % 2),
  )
}

function withFields({ settings, mappings }, others) {
  return { settings, mappings: { ...mappings, properties: { ...mappings.properties, ...others } } }
}

function rowBackEnd() {
  let items = null
  return {
    name: 'OpenSearch',
    layouts: LAYOUTS,
    limitsClauses: true,
    async open() {
      items = await createIndex(withFields(elasticsearchMapping(columns), OTHER_FIELDS))
    },
    close: () => items.drop(),
    load: (rows) => items.load(rows.map(widened)),
    ids: async (filters, options) => items.ids(toElasticsearch(filters, columns, options)),
    async facets(filters, options) {
      const table = elasticsearchTable(columns, { ...options, ...items, select: ['id'] })
      const { body } = await table.query({ filters })
      return body.faceted ?? body
    },
  }
}

/** A field that is `folded` has our mapping, and any other is a plain keyword or double. */
function cellBackEnd() {
  let cells = null
  return {
    name: 'OpenSearch',
    async open() {
      const { settings, mappings } = elasticsearchMapping(columns)
      const keyword = { type: 'keyword' }
      const properties = {
        id: { type: 'long' },
        folded: mappings.properties.title,
        string: keyword,
        name: keyword,
        number: { type: 'double' },
      }
      cells = await createIndex({ settings, mappings: { dynamic: false, properties } })
    },
    close: () => cells.drop(),
    async load(column, records) {
      const name = column.type === 'number' ? 'number' : 'string'
      await cells.load(records.map((record) => ({ ...record, [name]: record.x, folded: record.x })))
      return async (filters, field, context) => {
        const isFolded = field?.folded && !column.caseSensitive
        const x = isFolded ? { name: 'folded', folded: true } : { name, label: field?.label }
        return cells.ids(toElasticsearch(filters, [column], { ...context, fields: { x } }))
      }
    },
  }
}

/** Whether any part of the shared JSON has a sum or an average, or a least or greatest against a column. */
function hasInexactMeasure(part) {
  if (typeof part !== 'object' || part === null) return false
  const { aggregate = 'count', values = [] } = Array.isArray(part) ? {} : part
  const isAgainstColumn = values.some((value) => value?.column)
  const isInexact = /sum|avg/.test(aggregate) || (aggregate !== 'count' && isAgainstColumn)
  return isInexact || Object.values(part).some(hasInexactMeasure)
}

function relatedBackEnd() {
  const indexes = new Map()
  return {
    name: 'OpenSearch',
    numbers: [-0.3, 0, 0.1, 0.2, 0.3, 0.5, 1, 2],
    refuses: hasInexactMeasure,
    open() {},
    close: () => Promise.all([...indexes.values()].map(({ drop }) => drop())),
    async load(schema, { rows }) {
      const list = columnsFromSchema(schema)
      if (!indexes.has(schema)) indexes.set(schema, await createIndex(elasticsearchMapping(list)))
      const { load, ids, search } = indexes.get(schema)
      await load(rows)
      return {
        ids: async (filters, context) => ids(toElasticsearch(filters, list, context)),
        async facets(filters, context, facets) {
          const table = elasticsearchTable(list, { ...context, facets, search, select: ['id'] })
          return (await table.query({ filters })).body.faceted
        },
      }
    },
  }
}

export const relatedBackEnds = [relatedBackEnd()]
export const rowBackEnds = [rowBackEnd()]
export const cellBackEnds = [cellBackEnd()]
