import { type ReactElement, type ReactNode, useMemo } from 'react'
import { columnSet } from '../../columns/column-set.js'
import { isPathTo } from '../../formats/one-related-row.js'
import { topLevelOf, withTopLevel } from '../../formats/top-level.js'
import { type FiltersInput, type FiltersState, SEARCH_ID } from '../../model/filters.js'
import { lowerValid } from '../../plan/lower.js'
import { storedFilters } from '../../store/edit-state.js'
import type { Column } from '../../store/live-column.js'
import { createDescriber, type OptionFinder } from '../../wording/describe.js'
import { type FilterUi, FilterUiContext, useUi } from '../context/filter-ui.js'
import { MenuParentContext } from '../context/opened-in.js'
import { isInner } from '../context/remote-labels.js'
import { columnsUnder, turnAt, withoutCounts } from './inner-columns.js'
import type { RelatedTarget } from './use-related-target.js'

/** What the parts would have if `where` were the whole filter, and the related rows' columns the only ones. */
function useUiInside({
  column,
  condition,
  place,
  isInFilters,
  isPath = false,
  latest,
  write,
}: RelatedTarget): FilterUi {
  const ui = useUi()
  const { where } = condition
  const turn = turnAt(ui, column.id, place)
  const isLowered = isInFilters && lowerValid([condition], ui.scope).parts.length > 0
  // A server counts under the column's first condition only.
  const isUncounted =
    ui.isUncounted || turn === undefined || (turn > 0 && ui.snapshot.strategy === 'server')
  // biome-ignore lint/correctness/useExhaustiveDependencies: `column` is new whenever anything that it is counted under is
  const columns = useMemo(() => {
    const isOnPath = ({ id }: Column): boolean => isPath && isPathTo(id, condition, column)
    const counted = columnsUnder(column, where, isLowered ? turn : undefined, isOnPath, ui)
    return isUncounted ? counted.map(withoutCounts) : counted
  }, [column, where, condition.operator, isPath, turn, isLowered, isUncounted])

  const scope = { ...ui.scope, columns: columnSet(columns) }
  const columnOf = (id: string | undefined): Column | undefined =>
    id === SEARCH_ID ? ui.columnOf(id) : columns.find((inner) => inner.id === id)
  const findOption: OptionFinder = (given, value) =>
    ui.findOption(isInner(given) ? given : (columnOf(given.id) ?? given), value)

  function editTo(filters: FiltersState): void {
    const before = latest()
    const after = storedFilters(filters, scope, before.where).filters
    if (after !== before.where) write({ ...before, where: after })
  }
  const latestNodes = (): FiltersState => topLevelOf(latest().where).nodes

  return {
    ...ui,
    // A model was told of the outer columns.
    props: { ...ui.props, filters: undefined, ask: undefined },
    snapshot: {
      ...ui.snapshot,
      lockedFilters: [],
      count: (filters: FiltersInput) =>
        ui.snapshot.count([{ columnId: column.id, operator: 'has one where', where: filters }]),
    },
    actions: { ...ui.actions, setMatch: (match) => editTo(withTopLevel(match, latestNodes())) },
    top: topLevelOf(where),
    editedFilters: where,
    scope,
    columns: columns.filter(({ hidden }) => !hidden),
    columnOf,
    configs: ui.configs.inside(ui.configs.get(column.id)),
    findOption,
    describer: createDescriber(ui.wording, scope, findOption),
    relatedName: column.displayName,
    isUncounted,
    openBuilder: undefined,
    editTo,
    latestNodes,
    editNodes: (edit) =>
      editTo(withTopLevel(topLevelOf(latest().where).match, edit(latestNodes()))),
  }
}

/** The tokens, menus and editors in it work on the condition's `where`. */
export function InsideRelated({
  target,
  children,
}: {
  target: RelatedTarget
  children: ReactNode
}): ReactElement {
  return (
    <FilterUiContext.Provider value={useUiInside(target)}>
      <MenuParentContext.Provider value={undefined}>{children}</MenuParentContext.Provider>
    </FilterUiContext.Provider>
  )
}
