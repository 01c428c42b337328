import { Problem } from '../model/problem.js'
import { foldLetters } from '../values/fold.js'
import type { ColumnSet } from './column-set.js'
import type { ColumnConfig } from './config.js'

/** For input from people and other tools: also finds an id, former id or name in any case, where only one column fits. */
export function withLooseNames(columns: ColumnSet): ColumnSet {
  function find(name: string): ColumnConfig | Problem {
    const exact = columns.find(name)
    if (!(exact instanceof Problem)) return exact
    const folded = foldLetters(name.trim())
    for (const key of ['id', 'formerIds', 'displayName'] as const) {
      const matches = columns.list.filter((column) =>
        [column[key] ?? []].flat().map(foldLetters).includes(folded),
      )
      if (matches.length === 1) return matches[0]!
    }
    return exact
  }
  return { ...columns, find }
}
