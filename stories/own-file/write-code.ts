import { type ColumnConfig, type ColumnSchema, columnsFromSchema, toSchema } from 'filterbar'
import { areUsableKeys } from './read/headings.js'
import type { Source, Table } from './read/table.js'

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

function accessorCode({ keys, onlyIf }: Source): string {
  const cell = `row${keys.map((key) => `[${toLiteral(key)}]`).join('?.')}`
  const conditions = {
    point: 'row.geometry?.type === "Point"',
    notPoint: 'row.geometry?.type !== "Point"',
    notObject: `${cell}?.constructor !== Object`,
  }
  return `(row: any) => ${onlyIf ? `(${conditions[onlyIf]} ? ${cell} : null)` : cell}`
}

/** An id is the path to the cell. Where a path cannot say it, the column needs an accessor too. */
function placesOf(sources: readonly Source[]): { id: string; accessor?: string }[] {
  const paths = sources.map(({ keys }) => keys.join('.'))
  const taken = new Set(paths)
  return sources.map((source, index) => {
    const path = paths[index]!
    const { keys, onlyIf } = source
    const isOwn = areUsableKeys([path]) && paths.indexOf(path) === paths.lastIndexOf(path)
    const hasClearDots = keys.length === 1 || !keys.some((key) => key.includes('.'))
    if (isOwn && hasClearDots && !onlyIf) return { id: path }
    let id = path
    for (let copy = 1; !isOwn && taken.has(id); copy++) id = `${path} (${copy})`
    taken.add(id)
    return { id, accessor: accessorCode(source) }
  })
}

/** The code that makes these columns, one a line, for the file's rows as a parser gives them. */
export function writeCode(
  configs: readonly ColumnConfig[],
  { headings, sources }: Pick<Table, 'headings' | 'sources'>,
): string {
  const places = placesOf(sources ?? headings.map((heading) => ({ keys: [heading] })))
  const columns = toSchema(configs).map((column) => {
    const { id, accessor } = places[headings.indexOf(column.id)]!
    return { schema: withoutDefaultName({ ...column, id }), accessor }
  })
  const accessors = columns.flatMap(({ schema, accessor }) =>
    accessor ? `  [${toLiteral(schema.id)}, ${accessor}],` : [],
  )

  const lines = ['import { columnsFromSchema } from "filterbar"', '']
  if (!sources) {
    lines.push(
      '// The file does not give each column a name of its own. Parse it with these as the keys.',
      `export const headings = ${toLiteral(headings)}`,
      '',
    )
  }
  if (accessors.length > 0) lines.push('const accessors = new Map([', ...accessors, '])', '')
  lines.push(
    'export const columnsConfig = columnsFromSchema([',
    ...columns.map(({ schema }) => `  ${toLiteral(schema)},`),
    accessors.length > 0
      ? ']).map((column) => ({ ...column, accessor: accessors.get(column.id) ?? column.accessor }))'
      : '])',
  )
  return lines.join('\n')
}
