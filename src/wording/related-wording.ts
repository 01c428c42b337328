import type { ColumnConfig } from '../columns/config.js'
import { Problem } from '../model/problem.js'

/** The hook's columns also see it in their rows. */
export function isToOne(column: (ColumnConfig & { isToOne?(): boolean }) | Problem): boolean {
  return !(column instanceof Problem) && (column.isToOne?.() ?? column.toOne ?? false)
}

/** What "has one where" and "has none where" are called in a token or a list, with nothing after them. */
export function bareQuantifier(operator: string, column: ColumnConfig): string {
  const [some, none] = isToOne(column) ? ['is not empty', 'is empty'] : ['has any', 'has none']
  return operator === 'has none where' ? none : some
}
