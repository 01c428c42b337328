import { columnsFromSchema } from 'filterbar/core'
import table from './conformance/table.json'

export const { rows, context } = table
export const columns = columnsFromSchema(table.columns)

export const idsOf = (matches) => matches.map((row) => row.id)

/** A condition on the conformance table, as the state stores it. */
export function where(columnId, operator, ...values) {
  const type = columns.find((column) => column.id === columnId)?.type ?? 'text'
  return { columnId, type, operator, values }
}
