import { SEARCH_ID } from '../model/filters.js'
import { suggest } from '../model/nearest-name.js'
import { excerpt, Problem } from '../model/problem.js'
import { fold } from '../values/fold.js'
import type { ColumnConfig } from './config.js'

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
  /** By exact id or former id, else by those or the name in any case where only one column fits. */
  find(name: string): ColumnConfig | Problem
  /** For ids that a programmer wrote: throws where `find` gives a problem. */
  get(id: string): ColumnConfig
}

/** Throws for columns that are unfinished, or whose former ids clash. */
export function checkColumns(list: readonly ColumnConfig[]): void {
  if (list.some((column) => typeof column.id !== 'string')) {
    throw new Error('filterbar: a column is not finished. End each builder with .build().')
  }
  const owners = new Map<string, ColumnConfig>()
  for (const column of list) {
    for (const id of [column.id, ...(column.formerIds ?? [])]) {
      const owner = owners.get(id) ?? column
      if (owner !== column)
        throw owner.id === column.id
          ? duplicateId(id)
          : new Error(
              `filterbar: the former id "${id}" fits both "${owner.id}" and "${column.id}". Remove it from one.`,
            )
      owners.set(id, column)
    }
  }
}

const duplicateId = (id: string): Error =>
  new Error(`filterbar: two columns have the id "${id}". Give each its own.`)

export function columnSet(list: readonly ColumnConfig[]): ColumnSet {
  if (process.env.NODE_ENV !== 'production') checkColumns(list)
  const byId = new Map([[SEARCH_ID, searchColumn]])
  for (const column of list) {
    if (byId.has(column.id)) throw duplicateId(column.id)
    for (const id of [column.id, ...(column.formerIds ?? [])]) byId.set(id, column)
  }

  function findLoosely(name: string): ColumnConfig | Problem {
    const folded = fold(name.trim())
    for (const key of ['id', 'formerIds', 'displayName'] as const) {
      const matches = list.filter((column) => [column[key] ?? []].flat().map(fold).includes(folded))
      if (matches.length === 1) return matches[0]!
    }
    const ids = list.map((column) => column.id)
    return new Problem(
      'unknownColumn',
      { column: excerpt(name), ...suggest(name, ids) },
      'unknown-column',
    )
  }

  const find = (name: string): ColumnConfig | Problem => byId.get(name) ?? findLoosely(name)
  return {
    list,
    find,
    get(id) {
      const column = find(id)
      if (column instanceof Problem) throw new Error(`filterbar: ${column.at([]).message}`)
      return column
    },
  }
}
