import { useRef } from 'react'
import type { FilterModel, RelatedCondition } from '../../model/filters.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { newCondition } from '../../store/condition-edits.js'
import type { EditTarget } from '../editors/edit-target.js'

/** A related condition, which its measure's editor and those of its `where` each change a part of. */
export interface RelatedTarget extends EditTarget {
  condition: RelatedCondition
  /** With any edit since the render. */
  latest(): RelatedCondition
}

/** With `goesWhenEmpty`, the condition goes with the last of its `where`, unless it measures something. */
export function useRelatedTarget(target: EditTarget, goesWhenEmpty: boolean): RelatedTarget {
  const outer = useLatest(target)
  const condition = target.condition as RelatedCondition
  const written = useRef(condition)
  useBrowserLayoutEffect(() => {
    written.current = condition
  })

  function write(next: FilterModel): FilterModel | undefined {
    const isEmptied = written.current.where.length > 0 && next.where?.length === 0
    if (goesWhenEmpty && isEmptied && !next.aggregate) {
      outer.current.remove()
      written.current = newCondition(target.column) as RelatedCondition
      return undefined
    }
    const stored = outer.current.write(next)
    if (stored) written.current = stored as RelatedCondition
    return stored
  }
  return { ...target, condition, write, latest: () => written.current }
}
