import { Problem } from '../model/problem.js'
import type { ColumnSet } from './column-set.js'
import type { ColumnConfig } from './config.js'
import { isRelated } from './settings.js'

function findAlong(id: string, columns: ColumnSet): ColumnConfig[] | undefined {
  const own = columns.find(id)
  if (!(own instanceof Problem)) return [own]
  for (const related of columns.list.filter(isRelated)) {
    if (!id.startsWith(`${related.id}.`)) continue
    const rest = findAlong(id.slice(related.id.length + 1), columns.inside(related))
    if (rest) return [related, ...rest]
  }
  return undefined
}

/** The columns that an id such as `orders.status` leads through. A column that has the whole id comes first. Throws if there is none. */
export function columnsAlong(id: string, columns: ColumnSet): ColumnConfig[] {
  return findAlong(id, columns) ?? [columns.get(id)]
}

export const idAlong = (path: readonly ColumnConfig[]): string => path.map(({ id }) => id).join('.')

/** The path to each column, at any depth. One whose id another has already is left out. */
export function columnPaths(columns: readonly ColumnConfig[]): ColumnConfig[][] {
  const inner = columns
    .filter(isRelated)
    .flatMap((related) => columnPaths(related.columns!).map((path) => [related, ...path]))
  const isFree = (path: ColumnConfig[]): boolean => !columns.some(({ id }) => id === idAlong(path))
  return [...columns.map((column) => [column]), ...inner.filter(isFree)]
}
