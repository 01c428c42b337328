import { hasCounts } from '../columns/settings.js'
import type { FilterModel, FiltersState } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { conditionsIn } from '../model/tree.js'

/** One change of the filters, and when it was made. */
export interface Edit {
  from: FiltersState
  to: FiltersState
  at: number
}

const TYPING_PAUSE = 1500

/** The one condition that an edit added or changed, if there is only one. */
function editedCondition({
  from,
  to,
}: Edit): { before?: FilterModel; after: FilterModel } | undefined {
  const [old, current] = [conditionsIn(from), conditionsIn(to)]
  const changed = current.flatMap((after, i) =>
    sameValue(old[i], after) ? [] : { before: old[i], after },
  )
  return changed.length === 1 && current.length >= old.length ? changed[0] : undefined
}

/** Whether an edit only goes on with the value that the last one began, so that both are one step. */
export function continuesTyping(last: Edit | undefined, edit: Edit): boolean {
  if (!last || edit.at - last.at > TYPING_PAUSE) return false
  const { before, after } = editedCondition(edit) ?? {}
  if (!before || !after || hasCounts(after)) return false
  return (
    sameValue(editedCondition(last)?.after, before) &&
    sameValue({ ...before, values: [] }, { ...after, values: [] })
  )
}
