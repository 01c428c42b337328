import type { ColumnConfig } from '../../../columns/config.js'
import type { TableAnswer } from '../../../formats/table/exchange.js'
import type { OptionQuestion } from '../../../formats/table/read-params.js'
import { SEARCH_ID } from '../../../model/filters.js'
import { wholePlan } from '../../../plan/lower.js'
import { isStorable } from '../../stored-values.js'
import { planSql } from '../compile.js'
import type { Operand } from '../dialect.js'
import { and, complement, raw, type Sql, sql, TRUE } from '../fragment.js'
import { unpacked } from '../lists.js'
import { fromSql } from '../names.js'
import { isReachedFrom } from '../relation.js'
import { type StoredField, storedField } from '../stored-field.js'
import { prepareSql } from '../to-sql.js'
import { type Pending, pendingRows, sliceSql } from './run.js'
import type { QueryTableOptions } from './table-options.js'

/** Where a column's options are found: `option` in the rows of `from` that pass `where`. */
interface OptionRows {
  from: Sql
  where: Sql
  option: Operand
}

function optionRows(stored: StoredField, table: Sql, visible: Sql): OptionRows {
  const { column, dialect, relation } = stored
  if (relation) {
    const where = isReachedFrom(relation, table, visible)
    return { from: relation.table, where, option: stored }
  }
  if (column.type === 'option') return { from: table, where: visible, option: stored }
  const lists = sql`SELECT DISTINCT ${dialect.groupKey(stored)} AS filterbar_cell FROM ${table} WHERE ${visible}`
  const { from, member } = unpacked(stored, raw('filterbar_cell'))
  const members = dialect.runsOnShards
    ? sql`ARRAY JOIN ${from} AS filterbar_member`
    : sql`LEFT JOIN ${from} ON TRUE`
  return {
    from: sql`(${lists}) AS filterbar_cells ${members}`,
    where: TRUE,
    option: { sql: member },
  }
}

/** One row for each option, so that a label is folded once however many rows have it. */
function distinctOptions(
  { dialect, label }: StoredField,
  { from, where, option }: OptionRows,
  values: string[] | undefined,
): Sql {
  const isWanted = and(where, values ? dialect.isOption(option, values) : TRUE)
  const pairs = sql`SELECT DISTINCT ${dialect.asText(option.sql)} AS filterbar_key, ${dialect.asText(label ?? option.sql)} AS filterbar_name FROM ${from} WHERE ${isWanted}`
  const isFilled = complement(dialect.isBlank(raw('filterbar_key')))
  return sql`SELECT filterbar_key AS filterbar_value, coalesce(min(filterbar_name), filterbar_key) AS filterbar_label FROM (${pairs}) AS filterbar_pairs WHERE ${isFilled} GROUP BY filterbar_key`
}

/** The free-text search of a table of options, which knows about declared labels and folding. */
function labelTest(
  operator: 'contains' | 'is',
  search: string,
  { id, displayName, accessor, options: declared }: ColumnConfig,
  { dialect, collation, functions }: QueryTableOptions,
): Sql {
  const column = { id, type: 'option', displayName, accessor, options: declared, searchable: true }
  const fields = { [id]: { name: 'filterbar_value', label: 'filterbar_label' } }
  const options = { dialect, collation, functions, fields }
  const filters = [{ columnId: SEARCH_ID, operator, values: [search] }]
  const { parts, scope } = prepareSql(filters, [column], options)
  return planSql(wholePlan(parts), scope, options)
}

/** The statement of an option search. Throws a `FilterError` for text that the database cannot search for. */
function optionQuery(
  { search, values, limit, offset }: OptionQuestion,
  column: ColumnConfig,
  visible: Sql,
  options: QueryTableOptions,
): Sql {
  const stored = storedField(column, options)
  const rows = optionRows(stored, fromSql(options.from, stored.dialect), visible)
  const found = distinctOptions(stored, rows, values?.filter(isStorable))
  const contains = labelTest('contains', search, column, options)
  // A name that was typed or pasted is looked for on the first page only.
  const exactFirst = sql`CASE WHEN ${labelTest('is', search, column, options)} THEN 0 ELSE 1 END`
  // One more than a page shows whether there is another.
  const slice = sliceSql({ limit: limit + 1, offset })
  return sql`SELECT filterbar_value AS value, filterbar_label AS label FROM (${found}) AS filterbar_options WHERE ${contains} ORDER BY ${exactFirst}, lower(filterbar_label), filterbar_value ${slice}`
}

export function pendingOptions(
  question: OptionQuestion,
  column: ColumnConfig,
  visible: Sql,
  options: QueryTableOptions,
): Pending<Pick<TableAnswer<never>, 'options' | 'nextCursor'>> {
  const { limit, offset } = question
  const readRecords = pendingRows(optionQuery(question, column, visible, options), options)
  const declared = new Map(column.options?.map(({ value, label }) => [String(value), label]))
  return async () => {
    const records = await readRecords()
    const found = records.slice(0, limit).map((record) => {
      const value = String(record.value)
      return { value, label: declared.get(value) ?? String(record.label) }
    })
    return { options: found, ...(records.length > limit && { nextCursor: offset + limit }) }
  }
}
