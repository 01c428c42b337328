import { type ColumnConfig, type ColumnSchema, columnsFromSchema, toSchema } from 'filterbar'

function toLiteral(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const entries = Object.entries(value).map(([key, member]) => `${key}: ${toLiteral(member)}`)
  return `{ ${entries.join(', ')} }`
}

function withoutDefaultName(column: ColumnSchema): ColumnSchema {
  const { displayName, ...unnamed } = column
  return columnsFromSchema([unnamed])[0]!.displayName === displayName ? unnamed : column
}

/** The code that makes these columns, one column a line. */
export function writeCode(configs: readonly ColumnConfig[]): string {
  return [
    'import { columnsFromSchema } from "filterbar"',
    '',
    'export const columnsConfig = columnsFromSchema([',
    ...toSchema(configs).map((column) => `  ${toLiteral(withoutDefaultName(column))},`),
    '])',
  ].join('\n')
}
