/** The columns of a to-one relation as the row's own, under paths such as `owner.name`. */
import { columnPaths, idAlong } from '../../../columns/column-path.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { isRelated } from '../../../columns/settings.js'
import { suggest } from '../../../model/nearest-name.js'
import type { SqlName, SqlOptions } from '../options.js'
import type { StoredColumns } from '../stored-columns.js'
import { type StoredField, storedField } from '../stored-field.js'

/** A join gives one value of the joined table for each of its rows. */
function isPlainValue({ column, field }: StoredField): boolean {
  return column.type !== 'multiOption' && !field.join && !field.path && !field.parts
}

/** A related column's own fields are read in its table, whatever stands before their names. */
const bare = (name: SqlName): SqlName => (Array.isArray(name) ? name.at(-1) : name)

/** A column with a join, which is the relation's own, and so has its conditions. */
function throughJoin(related: StoredField, inner: StoredField, options: SqlOptions): StoredField {
  const id = idAlong([related.column, inner.column])
  const { name, label, storage } = inner.field
  const join = { ...related.field.join!, value: bare(name!), label: label && bare(label) }
  const field = { name: related.field.name, path: related.field.path, join, storage }
  return storedField(
    { ...inner.column, id, formerIds: [] },
    { ...options, fields: { [id]: field } },
  )
}

export function toOneFields(stored: StoredColumns, options: SqlOptions): StoredField[] {
  return columnPaths(stored.columns.list).flatMap(([related, column, deeper]) => {
    if (!related?.toOne || !column || deeper) return []
    const inner = stored.inside(related.id).field(column.id)
    return isPlainValue(inner) ? throughJoin(stored.field(related.id), inner, options) : []
  })
}

/** Why a related column, or a name that starts with its id, gives no value for a row. */
function causeOf(name: string, related: ColumnConfig): string {
  const { id, toOne } = related
  const paths = columnPaths([related]).slice(1).map(idAlong)
  const subject = name === id ? `"${id}" is related, and` : `"${name}" is inside "${id}", which`
  if (!toOne)
    return `${subject} may have many rows. Load them with a query of your own, or mark it toOne if it has one at most.`
  if (name === id)
    return `${subject} has no one cell. Name one of its columns, such as "${paths[0]}".`
  if (paths.includes(name))
    return `"${name}" is not one plain value in the table of "${id}". Give it a column of its own, with its SQL in fields.`
  const inner = name.slice(id.length + 1)
  const meant = suggest(
    inner,
    related.columns!.map((column) => column.id),
  )
  const fix = meant ? `Did you mean "${id}.${meant}"?` : `Add "${inner}" to the columns of "${id}".`
  return `"${name}" is no column. ${fix}`
}

/** For a name that is none of `toOneFields`. */
export function checkNotRelated(name: string, columns: readonly ColumnConfig[]): void {
  const related = columns.find(
    (column) => isRelated(column) && `${name}.`.startsWith(`${column.id}.`),
  )
  if (related) throw new Error(`filterbar: ${causeOf(name, related)}`)
}
