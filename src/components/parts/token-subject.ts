import type { ColumnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { requireSubject } from '../../columns/measure.js'
import { asPath } from '../../formats/one-related-row.js'
import { type Selection, selectionOf } from '../../formats/or-empty.js'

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
  const column = requireSubject(selection.condition, columns)
  const path = looksInside ? asPath(selection.condition, columns) : undefined
  const inner = path && selectionOf(path.where![0]!)
  if (!inner) return { column, selection, through: [] }
  const rest = subjectIn(inner, columns.inside(column), true)
  return { ...rest, through: [column, ...rest.through] }
}
