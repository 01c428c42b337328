import type { ColumnConfig } from '../columns/config.js'
import type { ReadScope } from '../columns/read-scope.js'
import { hasOptions } from '../columns/settings.js'
import { selectionOf } from '../formats/or-empty.js'
import { topLevelOf } from '../formats/top-level.js'
import { attempt } from '../model/attempt.js'
import type { FilterModel, FiltersState, FilterValue } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { textSet } from '../model/text-map.js'
import { createActions, type EditActions } from './actions.js'
import { storedFilters } from './edit-state.js'

type Call = (actions: EditActions) => void

function valuesOnlyIn(
  condition: FilterModel | undefined,
  other: FilterModel | undefined,
): FilterValue[] {
  const others = textSet(other?.values ?? [])
  return condition?.values.filter((value) => !others.has(value)) ?? []
}

/** The column actions that might turn one condition into the other, the most telling first. */
function candidateCalls(
  from: FilterModel | undefined,
  to: FilterModel | undefined,
  column: ColumnConfig,
): Call[] {
  if (!to) return [(actions) => actions.removeFilter(column.id)]
  const ticking: Call[] = [
    (actions) => actions.addFilterValue(column, valuesOnlyIn(to, from)),
    (actions) => actions.removeFilterValue(column, valuesOnlyIn(from, to)),
  ]
  return [
    ...(hasOptions(column) ? ticking : []),
    (actions) => actions.setFilterOperator(column.id, to.operator),
    (actions) => actions.setFilterValue(column, to.values),
  ]
}

/**
 * The call that makes an edit: a column action where one gives exactly that result, and otherwise
 * `setFilters`. The components edit this way, so that an app which wraps an action sees each use of it.
 */
export function actionFor(before: FiltersState, after: FiltersState, scope: ReadScope): Call {
  function resultOf(call: Call): FiltersState | undefined {
    let result: FiltersState | undefined
    const rehearsal = createActions(
      () => before,
      () => scope,
      (filters) => {
        result = storedFilters(filters, scope).filters
      },
    )
    attempt(() => call(rehearsal))
    return result
  }

  const [old, next] = [topLevelOf(before).nodes, topLevelOf(after).nodes]
  const place = (old.length > next.length ? old : next).findIndex(
    (_, i) => !sameValue(old[i], next[i]),
  )
  const conditionAt = (nodes: FiltersState): FilterModel | undefined =>
    nodes[place] && selectionOf(nodes[place])?.condition
  const from = conditionAt(old)
  const to = next.length < old.length ? undefined : conditionAt(next)
  const column = scope.columns.list.find(({ id }) => id === (to ?? from)?.columnId)
  const candidates = column ? candidateCalls(from, to, column) : []
  return (
    candidates.find((call) => sameValue(resultOf(call), after)) ??
    ((actions) => actions.setFilters(after))
  )
}
