import type { OptionQuestion } from '../../../formats/table/read-params.js'
import { SEARCH_ID } from '../../../model/filters.js'
import { wholePlan } from '../../../plan/lower.js'
import { lowerFor } from '../../prepare.js'
import { isStorable } from '../../stored-values.js'
import type { FoundOptions } from '../../table/answer.js'
import type { Pending } from '../../table/request.js'
import type { Operand } from '../dialect.js'
import { and, complement, raw, type Sql, sql, TRUE } from '../fragment.js'
import { unpacked } from '../lists.js'
import { isReachedFrom } from '../relation.js'
import type { Select } from '../select.js'
import { storedColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import type { Selection } from './selection.js'
import type { TableOptions } from './table-options.js'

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
function labelTests(
  { column: { id, displayName, accessor, options: declared } }: StoredField,
  { dialect, collation, functions }: TableOptions,
): (operator: 'contains' | 'is', search: string) => Sql {
  const column = { id, type: 'option', displayName, accessor, options: declared, searchable: true }
  const fields = { [id]: { name: 'filterbar_value', label: 'filterbar_label' } }
  const stored = storedColumns([column], { dialect, collation, functions, fields })
  return (operator, search) => {
    const filters = [{ columnId: SEARCH_ID, operator, values: [search] }]
    const { parts, scope } = lowerFor(stored, filters, {})
    return stored.compile(wholePlan(parts), scope)
  }
}

/** Throws a `FilterError` for text that the database cannot search for. */
function optionSelect(
  { table, visible }: Selection,
  { columnId, search, values, limit, offset }: OptionQuestion,
): Select {
  const stored = table.stored.field(columnId)
  const rows = optionRows(stored, table.from, visible)
  const found = distinctOptions(stored, rows, values?.filter(isStorable))
  const labelTest = labelTests(stored, table.options)
  const where = labelTest('contains', search)
  // A name that was typed or pasted is looked for on the first page only.
  const exactFirst = sql`CASE WHEN ${labelTest('is', search)} THEN 0 ELSE 1 END`
  const order = [exactFirst, raw('lower(filterbar_label)'), raw('filterbar_value')]
  return {
    columns: { value: raw('filterbar_value'), label: raw('filterbar_label') },
    from: sql`(${found}) AS filterbar_options`,
    where,
    order: order.map((value) => ({ value, desc: false, mayBeNull: false })),
    // One more than a page shows whether there is another.
    slice: { limit: limit + 1, offset },
  }
}

export function pendingOptions(
  selection: Selection,
  question: OptionQuestion,
): Pending<FoundOptions> {
  const { columnId, limit, offset } = question
  const { column } = selection.table.stored.field(columnId)
  const readRecords = selection.read(optionSelect(selection, question))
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
