import { checkColumns } from './column-set.js'
import type { ColumnConfig } from './config.js'
import type { ColumnSchema } from './schema.js'
import { isRelated } from './settings.js'

const WRITTEN = [
  'id',
  'type',
  'displayName',
  'cells',
  'operators',
  'extraOperators',
  'options',
  'optionOrder',
  'unit',
  'fiscalYearStart',
  'min',
  'max',
  'caseSensitive',
  'searchable',
  'hidden',
  'section',
  'formerIds',
  'pluralName',
  'format',
  'comparesWith',
  'toOne',
  'aggregates',
  'columns',
] satisfies (keyof ColumnSchema)[]

/** Writes columns as JSON. Functions and icons are left out. */
export function toSchema(columns: readonly ColumnConfig[]): ColumnSchema[] {
  checkColumns(columns)
  return columns.map((column) => {
    const plain = {
      ...column,
      type: column.durationUnit ? 'duration' : column.type,
      unit: column.durationUnit,
      columns: isRelated(column) ? toSchema(column.columns!) : undefined,
      extraOperators: column.extraOperators?.map(({ name }) => name),
      options: column.options?.map(({ value, label }) => ({ value, label })),
    }
    return JSON.parse(JSON.stringify(Object.fromEntries(WRITTEN.map((key) => [key, plain[key]]))))
  })
}
