import { useReducer, useRef } from 'react'
import { findAllowed } from '../../columns/operators.js'
import { selectionOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import type { FilterModel } from '../../model/filters.js'
import { withRefsInPlace } from '../../model/refs.js'
import { newCondition, valueOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { columnPath } from '../context/column-path.js'
import { useUi } from '../context/filter-ui.js'
import { type EditTarget, useEditTarget } from './edit-target.js'

/** In a sidebar, people expect a range, unless the app has put another operator first. */
function startingCondition(column: Column): FilterModel {
  const range = !column.operators && findAllowed(column, 'is between')
  const condition = newCondition(column)
  return { ...condition, operator: (range || valueOperator(condition, column)).name }
}

/**
 * An editor on the page is never closed, so nothing would clear up after it. A condition with no value stays
 * here, with its operator, and out of the filters.
 */
export function useStandingTarget(column: Column): EditTarget {
  const ui = useUi()
  const path = columnPath(ui, column.id)
  const target = useEditTarget({ column, path, followsPath: true })
  // A ref, because the store may render before React state set in the same tick is seen.
  const blank = useRef<{ condition: FilterModel; resets: number }>(undefined)
  const [, render] = useReducer((count: number) => count + 1, 0)

  const write: EditTarget['write'] = (given, withEmpty) => {
    const condition = withRefsInPlace(given)
    const values = condition.values.filter((value) => value !== null)
    // Were it to go, the editor would go over to the column's next condition in the middle of an edit.
    const holdsPlace =
      ui.top.nodes.filter((node) => selectionOf(node)?.condition.columnId === column.id).length > 1
    if (withEmpty || holdsPlace || !isUnfinished({ ...condition, values }, column)) {
      blank.current = undefined
      return target.write(condition, withEmpty)
    }
    blank.current = { condition: { ...condition, values }, resets: ui.resets }
    target.remove()
    render()
    return blank.current.condition
  }

  const idle =
    blank.current?.resets === ui.resets ? blank.current.condition : startingCondition(column)
  return {
    ...target,
    write,
    condition: path ? target.condition : idle,
    remove() {
      blank.current = undefined
      target.remove()
    },
  }
}
