import { useMemo, useSyncExternalStore } from 'react'
import { scopeOf } from '../../columns/read-scope.js'
import { hasDates } from '../../columns/settings.js'
import { type FilterJSONNode, toFilterJSON } from '../../formats/filter-json.js'
import type { FilterModel } from '../../model/filters.js'
import { conditionsAtAnyDepth } from '../../model/tree.js'
import { eachMinute } from '../../store/each-minute.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import { isoDay } from '../../values/wall-clock.js'
import { zoneNamed } from '../../values/zone.js'
import { inForce } from './in-force.js'

export interface Meaning {
  /** What to send: the locks, and the conditions that are in force. */
  filters: FilterJSONNode[]
  /** What else decides their rows. Empty unless they test a date, or there are variables. */
  calendar: unknown[]
}

const mayTestDates = (condition: FilterModel): boolean =>
  hasDates(condition) || condition.aggregate === 'min' || condition.aggregate === 'max'

/** So that "today" moves on at midnight in an open tab. */
function useToday(timeZone: string, isNeeded: boolean): string | undefined {
  const today = (): string | undefined =>
    isNeeded ? isoDay(zoneNamed(timeZone).toWall(Date.now())) : undefined
  return useSyncExternalStore(eachMinute, today, today)
}

export function useMeaning({ appliedFilters, columns, context }: FilterSnapshot<unknown>): Meaning {
  const { filters, testsDates } = useMemo(() => {
    const valid = inForce(appliedFilters, scopeOf(columns, context))
    return {
      filters: toFilterJSON(valid, columns, context),
      testsDates: conditionsAtAnyDepth(valid).some(mayTestDates),
    }
  }, [appliedFilters, columns, context])
  const today = useToday(context.timeZone, testsDates)
  const calendar = testsDates ? [context.timeZone, context.weekStartsOn, today] : []
  // The route has variables of its own, but they change when the page's do.
  return { filters, calendar: context.variables ? [...calendar, context.variables] : calendar }
}
