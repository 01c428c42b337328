import type { ColumnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { requireSubject } from '../../columns/measure.js'
import { type Selection, selectionOf } from '../../formats/or-empty.js'
import { isToOne } from '../../wording/related-wording.js'

/** What a token's operator and values are of. */
export interface Subject {
  /** Its own column, what it measures, or the column of its one related row. */
  column: ColumnConfig
  selection: Selection
  /** For "Company › Country is DE", Company. */
  through: ColumnConfig[]
}

/** With `looksInside`, one condition on one related row is taken for the token's own. */
export function subjectIn(selection: Selection, columns: ColumnSet, looksInside: boolean): Subject {
  const { operator, where = [] } = selection.condition
  const column = requireSubject(selection.condition, columns)
  const [sole, other] = where
  const isOneThing = looksInside && sole && !other && !sole.disabled && operator === 'has one where'
  const inner = isOneThing && isToOne(column) && selectionOf(sole)
  if (!inner) return { column, selection, through: [] }
  const rest = subjectIn(inner, columns.inside(column), true)
  return { ...rest, through: [column, ...rest.through] }
}
