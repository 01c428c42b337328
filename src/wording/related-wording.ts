import type { ColumnConfig } from '../columns/config.js'
import { isToOne } from '../formats/one-related-row.js'

/** What "has one where" and "has none where" are called in a token or a list, with nothing after them. */
export function bareQuantifier(operator: string, column: ColumnConfig): string {
  const [some, none] = isToOne(column) ? ['is not empty', 'is empty'] : ['has any', 'has none']
  return operator === 'has none where' ? none : some
}
