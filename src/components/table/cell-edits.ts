import type { ColumnConfig } from '../../columns/config.js'
import { takesSeveral } from '../../columns/operators.js'
import { hasDates, hasOptions } from '../../columns/settings.js'
import { zoneOfDays } from '../../columns/types/date.js'
import { exactCellReader } from '../../engine/cell-reader.js'
import { withinScope } from '../../formats/flat-filters.js'
import { nodeOf, selectionOf } from '../../formats/or-empty.js'
import { withTopLevel } from '../../formats/top-level.js'
import type { FilterModel, FiltersState } from '../../model/filters.js'
import { hasColumnValue } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'
import { newCondition } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import type { ResolvedContext } from '../../values/context.js'
import { isoDay } from '../../values/wall-clock.js'
import { columnPath } from '../context/column-path.js'
import type { FilterUi } from '../context/filter-ui.js'
import {
  anyOfOperator,
  emptinessFor,
  isTicked,
  singledOut,
  usesOperator,
  withToggled,
} from '../editors/option-choices.js'

const TYPES = ['option', 'multiOption', 'boolean', 'text', 'number', 'date', 'dateTime']

export function hasCellEdits(column: ColumnConfig): boolean {
  return (
    TYPES.includes(column.type) &&
    Boolean(anyOfOperator(column, false) ?? anyOfOperator(column, true))
  )
}

/** A cell as filter values: each member of a list, the day of a date, and `""` for an empty one. */
export function valuesInCell(
  row: unknown,
  column: ColumnConfig,
  context: ResolvedContext,
): string[] {
  const cell = exactCellReader(column, context)(row)
  if (cell === undefined) return ['']
  if (!hasDates(column)) return [cell].flat().map(String)
  return [isoDay((zoneOfDays(column) ?? context.zone).toWall(cell as number))]
}

/** Nothing if the column does not allow it. */
export function conditionFor(
  column: ColumnConfig,
  value: string,
  isExcluded: boolean,
): FilterModel | undefined {
  const anyOf = anyOfOperator(column, isExcluded)
  const operator = anyOf && (value ? anyOf : emptinessFor(column, anyOf))
  return (
    operator && { ...newCondition(column), operator: operator.name, values: value ? [value] : [] }
  )
}

/** Takes an option out of "A or B", or adds it to "not A", so that the column keeps one token. */
function excludedInPlace(ui: FilterUi, column: Column, value: string): FiltersState | undefined {
  const [index] = (hasOptions(column) && columnPath(ui, column.id)) || []
  if (index === undefined) return undefined
  const selection = selectionOf(ui.top.nodes[index]!)!
  const [anyOf, noneOf] = [anyOfOperator(column, false), anyOfOperator(column, true)!]
  const { values } = selection.condition
  if (values.length === 0 || hasColumnValue(selection.condition)) return undefined
  if (usesOperator(selection, column, noneOf) && takesSeveral(column, noneOf))
    return ui.top.nodes.with(index, nodeOf(singledOut(selection, column, value, noneOf)))
  // A list that has the value may stay in for another of its members.
  const canUntick =
    column.type === 'option' &&
    anyOf &&
    usesOperator(selection, column, anyOf) &&
    isTicked(selection, value) &&
    values.length + Number(selection.withEmpty) > 1
  return canUntick
    ? ui.top.nodes.with(index, nodeOf(withToggled(selection, column, value)))
    : undefined
}

/** The filters after "only" or "exclude". Both narrow the rows in view; nothing if that cannot be said. */
export function narrowedTo(
  ui: FilterUi,
  column: Column,
  value: string,
  isExcluded: boolean,
): FiltersState | undefined {
  const condition = conditionFor(column, value, isExcluded)
  if (!condition) return undefined
  const { match, nodes } = ui.top
  if (match === 'any' && nodes.length > 1) return [...ui.editedFilters, condition]

  // A list has more than one value, and a day more than one time, so their other conditions still count.
  const settlesColumn = !isExcluded && column.type !== 'multiOption' && column.type !== 'dateTime'
  const [index] = (settlesColumn && columnPath(ui, column.id)) || []
  const appended = nodes.some((node) => sameValue(node, condition)) ? nodes : [...nodes, condition]
  const edited =
    index === undefined
      ? (isExcluded && excludedInPlace(ui, column, value)) || appended
      : nodes.with(index, condition)
  return withinScope(edited, ui.scope).issues.length > 0 ? undefined : withTopLevel('all', edited)
}
