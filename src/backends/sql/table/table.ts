import type { ColumnConfig } from '../../../columns/config.js'
import { facetPaths } from '../../facets.js'
import { type Summarized, summarizedOf } from '../../table/measures.js'
import { selectedNames } from '../../table/options.js'
import { allowanceOf, type CommonTable } from '../../table/table.js'
import { appCondition } from '../app-condition.js'
import type { Dialect } from '../dialect.js'
import { type Counting, countingOf } from '../facets/facet-plan.js'
import type { Sql } from '../fragment.js'
import { fromSql } from '../names.js'
import { type StoredColumns, storedColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import { type Cell, cellOf } from './cells.js'
import { TABLE_DIALECTS } from './dialects/index.js'
import type { TableDialect } from './dialects/table-dialect.js'
import { measuredField } from './measures.js'
import { type Ordering, orderingOf } from './order.js'
import { type SchemaFields, sourcesOf } from './sources.js'
import { checkOptions, type TableOptions } from './table-options.js'
import { toOneFields } from './to-one-fields.js'

/** All that is the same for each request, checked and worked out once. */
export interface Table extends CommonTable {
  options: TableOptions
  stored: StoredColumns
  dialect: Dialect
  tableDialect: TableDialect
  from: Sql
  where: Sql
  /** What each row has. */
  cells: Cell[]
  ordering: Ordering
  counting: Counting
  summaries: Summarized<StoredField>[]
  histograms: StoredField[]
  /** The same table with other fields. */
  withFields(fields: TableOptions['fields']): Table
}

/** Throws for each mistake in the options, so that none is later taken for a request's. */
export function tableOf(
  columns: readonly ColumnConfig[],
  options: TableOptions,
  schema: SchemaFields = new Map(),
): Table {
  checkOptions(options)
  const stored = storedColumns(columns, options)
  const { dialect } = stored
  const tableDialect = TABLE_DIALECTS[options.dialect]
  const rowFields = [...columns.map(({ id }) => stored.field(id)), ...toOneFields(stored, options)]
  const sourceOf = sourcesOf(rowFields, dialect, options, schema)
  const ordering = orderingOf(rowFields, sourceOf, options)
  return {
    options,
    withFields: (fields) => tableOf(columns, { ...options, fields }, schema),
    stored,
    dialect,
    tableDialect,
    from: fromSql(options.from, dialect),
    where: appCondition(options.where, dialect),
    cells: selectedNames(options).map((name, place) =>
      cellOf(name, place, sourceOf(name), tableDialect, schema.get(name)),
    ),
    ordering,
    counting: countingOf(stored, facetPaths(options, stored), options),
    summaries: summarizedOf(options, (id) => measuredField(stored, id, 'summaries')),
    histograms: (options.histograms ?? []).map((id) => measuredField(stored, id, 'histograms')),
    allowance: allowanceOf(stored.columns, ordering.sortable, options),
  }
}
