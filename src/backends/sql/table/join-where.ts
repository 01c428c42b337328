import { columnsAlong } from '../../../columns/column-path.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { isFields } from '../../../model/fields.js'
import { mistake } from '../../prepare.js'
import type { SqlCondition } from '../app-condition.js'
import type { SqlField } from '../options.js'
import type { Table } from './table.js'
import type { TableScope } from './table-options.js'

type Fields = SqlField['fields']

function withCondition(
  fields: Fields,
  [column, ...rest]: ColumnConfig[],
  where: SqlCondition,
): Fields {
  const field = fields?.[column!.id]
  if (typeof field !== 'object' || !field.join)
    throw mistake(column!, 'is in joinWhere, but has no join.')
  const { join } = field
  const narrowed =
    rest.length > 0
      ? { fields: withCondition(field.fields, rest, where) }
      : { join: { ...join, where: [join.where ?? [], where].flat() } }
  return { ...fields, [column!.id]: { ...field, ...narrowed } }
}

/** The table with a request's own conditions on its joins. */
export function withJoinWhere(table: Table, { joinWhere }: TableScope): Table {
  if (joinWhere === undefined) return table
  // Null is what a failed lookup of the tenant gives, and must not pass for "no condition".
  if (!isFields(joinWhere) || !Object.values(joinWhere).every(Boolean))
    throw new Error('filterbar: joinWhere must have a condition for each column that it names.')
  const fields = Object.entries(joinWhere).reduce(
    (all, [id, where]) => withCondition(all, columnsAlong(id, table.stored.columns), where),
    table.options.fields,
  )
  return table.withFields(fields)
}
