import { SEARCH_ID } from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { suggest } from '../model/nearest-name.js'
import { excerpt, Problem } from '../model/problem.js'
import type { ColumnConfig } from './config.js'
import { isRelated } from './settings.js'

export const searchColumn: ColumnConfig = {
  id: SEARCH_ID,
  type: 'text',
  // The components show the locale's name instead.
  displayName: 'Any text',
  accessor: () => undefined,
}

/** A table's columns, with free-text search among them. */
export interface ColumnSet {
  list: readonly ColumnConfig[]
  /** By id or former id. */
  find(name: string): ColumnConfig | Problem
  /** For ids that a programmer wrote: throws where `find` gives a problem. */
  get(id: string): ColumnConfig
  /** The columns of a related column's rows. Any other column has none. */
  inside(column: ColumnConfig | Problem): ColumnSet
}

function byIdAndFormerId(list: readonly ColumnConfig[]): Map<string, ColumnConfig> {
  if (list.some((column) => typeof column.id !== 'string')) {
    throw new Error('filterbar: a column is not finished. End each builder with .build().')
  }
  const owners = new Map<string, ColumnConfig>()
  for (const column of [searchColumn, ...list]) {
    for (const id of [column.id, ...(column.formerIds ?? [])]) {
      const owner = owners.get(id) ?? column
      if (owner !== column)
        throw new Error(
          owner.id === column.id
            ? `filterbar: two columns have the id "${id}". Give each its own.`
            : `filterbar: the former id "${id}" fits both "${owner.id}" and "${column.id}". Remove it from one.`,
        )
      owners.set(id, column)
    }
  }
  return owners
}

/** Throws for columns that are unfinished, or whose ids clash. */
export function checkColumns(list: readonly ColumnConfig[]): void {
  byIdAndFormerId(list)
}

export function columnSet(list: readonly ColumnConfig[]): ColumnSet {
  const byId = byIdAndFormerId(list)
  const find = (name: string): ColumnConfig | Problem => byId.get(name) ?? unknownColumn(name, list)

  return {
    list,
    find,
    inside: columnsInside,
    get(id) {
      const column = find(id)
      if (column instanceof Problem) throw new FilterError([column.at([])])
      return column
    },
  }
}

const NO_COLUMNS: readonly ColumnConfig[] = []
const innerSets = new WeakMap<readonly ColumnConfig[], ColumnSet>()

function columnsInside(column: ColumnConfig | Problem): ColumnSet {
  const list = (!(column instanceof Problem) && isRelated(column) && column.columns) || NO_COLUMNS
  if (!innerSets.has(list)) innerSets.set(list, columnSet(list))
  return innerSets.get(list)!
}

export function unknownColumn(name: string, list: readonly { id: string }[]): Problem {
  const column = excerpt(name)
  return new Problem('unknownColumn', { column }, 'unknown-column').suggesting(() => {
    const ids = list.map(({ id }) => id)
    const suggestion = suggest(column, ids)
    return suggestion ? { suggestion } : undefined
  })
}
