import { selectionOf } from '../../formats/or-empty.js'
import { readTree } from '../../formats/read-tree.js'
import type { FilterPath } from '../../model/filters.js'
import { conditionsIn } from '../../model/tree.js'
import type { FilterUi } from './filter-ui.js'
import { hasVariableInField } from './variable-in-field.js'

/** The condition that a column's editor works on: its first valid one at the top level. */
export function columnPath({ top, scope }: FilterUi, columnId: string): FilterPath | undefined {
  const index = top.nodes.findIndex(
    (node) =>
      !node.disabled &&
      selectionOf(node)?.condition.columnId === columnId &&
      !conditionsIn([node]).some(hasVariableInField) &&
      readTree([node], scope).issues.length === 0,
  )
  return index < 0 ? undefined : [index]
}
