import type { ColumnConfig } from '../../../columns/config.js'
import { facetPaths, maxCountsOf } from '../../facets.js'
import { checkMeasurable, type Summarized, summarizedOf } from '../../table/measures.js'
import { checkCommonOptions, needs } from '../../table/options.js'
import { allowanceOf, type CommonTable } from '../../table/table.js'
import { appQuery } from '../app-query.js'
import type { Query } from '../queries.js'
import { type StoredColumns, storedColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import { type Facet, facetOf } from './facets.js'
import { sortableIn } from './order.js'
import { type Source, sourcesOf } from './sources.js'
import type { ElasticsearchTableOptions } from './table-options.js'

/** How far one search reaches: the default of `index.max_result_window`. */
export const WINDOW = 10_000

/** All that is the same for each request, checked and worked out once. */
export interface Table extends CommonTable {
  options: ElasticsearchTableOptions
  stored: StoredColumns
  where: Query
  sourceOf(name: string): Source
  /** The columns whose options are counted. */
  counted: Facet[]
  maxCounts: number
  /** The columns whose least and greatest are found. */
  bounded: Facet[]
  summaries: Summarized<StoredField>[]
  histograms: Facet[]
}

function checkOptions(options: ElasticsearchTableOptions): void {
  checkCommonOptions(options)
  if (typeof options.search !== 'function')
    throw needs("search, such as (body) => client.search({ index: 'logs', body })")
  if ((options.maxPageSize ?? 0) >= WINDOW)
    throw new RangeError(`filterbar: maxPageSize must be less than ${WINDOW}, the result window.`)
}

/** Throws for each mistake in the options, so that none is later taken for a request's. */
export function tableOf(
  columns: readonly ColumnConfig[],
  options: ElasticsearchTableOptions,
): Table {
  checkOptions(options)
  const stored = storedColumns(columns, options)
  const sourceOf = sourcesOf(stored, options)
  const facets = facetPaths(options, stored).map((path) => facetOf(path, stored))
  const { maxOffset = 10 * WINDOW, histograms = [] } = options

  function measuredField(id: string, option: string): StoredField {
    checkMeasurable(stored.columns.get(id), option)
    return stored.field(id)
  }

  return {
    options,
    stored,
    where: appQuery(options.where),
    sourceOf,
    counted: facets.filter(({ stored: { column } }) => column.type !== 'number'),
    maxCounts: maxCountsOf(options),
    bounded: facets.filter(({ stored: { column } }) => column.type === 'number'),
    summaries: summarizedOf(options, (id) => measuredField(id, 'summaries')),
    histograms: histograms.map((id) => facetOf([measuredField(id, 'histograms').column], stored)),
    allowance: allowanceOf(stored.columns, sortableIn(stored, sourceOf, options), {
      ...options,
      maxOffset,
    }),
  }
}
