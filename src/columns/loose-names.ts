import { lazily } from '../model/memo.js'
import { Problem } from '../model/problem.js'
import { foldLetters } from '../values/fold.js'
import type { ColumnSet } from './column-set.js'
import type { ColumnConfig } from './config.js'

const NAME_KEYS = ['id', 'formerIds', 'displayName'] as const

/** `null` where several columns fit. */
function byFoldedName(
  list: readonly ColumnConfig[],
  key: (typeof NAME_KEYS)[number],
): Map<string, ColumnConfig | null> {
  const owners = new Map<string, ColumnConfig | null>()
  for (const column of list)
    for (const name of new Set([column[key] ?? []].flat().map(foldLetters)))
      owners.set(name, owners.has(name) ? null : column)
  return owners
}

/** For input from people and other tools: also finds an id, former id or name in any case, where only one column fits. */
export function withLooseNames(columns: ColumnSet): ColumnSet {
  const lookups = NAME_KEYS.map((key) => lazily(() => byFoldedName(columns.list, key)))
  function find(name: string): ColumnConfig | Problem {
    const exact = columns.find(name)
    if (!(exact instanceof Problem)) return exact
    const folded = foldLetters(name.trim())
    for (const lookup of lookups) {
      const column = lookup().get(folded)
      if (column) return column
    }
    return exact
  }
  return { ...columns, find, inside: (column) => withLooseNames(columns.inside(column)) }
}
