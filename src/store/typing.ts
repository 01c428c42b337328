import { hasCounts } from '../columns/settings.js'
import type { FilterModel, FiltersState } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { conditionsAtAnyDepth } from '../model/tree.js'

/** An edit of one condition whose values are typed. */
export interface Keystroke {
  /** The condition, with its place instead of its values. */
  field: FilterModel
  at: number
}

const TYPING_PAUSE = 1500

/** Gives nothing for any other kind of edit. */
export function keystrokeOf(from: FiltersState, to: FiltersState): Keystroke | undefined {
  const [old, current] = [conditionsAtAnyDepth(from), conditionsAtAnyDepth(to)]
  const [field, other] = current.flatMap((condition, index) =>
    sameValue(old[index], condition) ? [] : { ...condition, values: [index, current.length] },
  )
  const isQuantifier = field?.where && !field.aggregate
  return !field || other || hasCounts(field) || isQuantifier ? undefined : { field, at: Date.now() }
}

/** Whether an edit only goes on with the value that the last one began, so that both are one step. */
export function continuesTyping(last?: Keystroke, next?: Keystroke): boolean {
  return !!last && !!next && next.at - last.at <= TYPING_PAUSE && sameValue(last.field, next.field)
}
