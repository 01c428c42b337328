import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { findAllowed, fitToCount, takesSeveral } from '../../columns/operators.js'
import type { ReadScope } from '../../columns/read-scope.js'
import type { Selection } from '../../formats/or-empty.js'
import type { FilterModel, FilterValue } from '../../model/filters.js'
import { withRefsInPlace } from '../../model/refs.js'
import { valueOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { isBlank } from '../../values/fold.js'
import { sentenceTable } from '../../wording/built-in.js'
import { findIn } from '../../wording/describe.js'
import type { Wording } from '../../wording/wording.js'
import { searchLabels } from '../base/search-labels.js'

/** A column's options; a boolean column has two. */
export function optionsOf(column: Column, wording: Wording): readonly ColumnOption[] {
  if (column.type !== 'boolean') return column.getOptions()
  return (['true', 'false'] as const).map((value) => ({
    value,
    label: wording.from(sentenceTable)(value),
  }))
}

/** Nothing where counts are unknown, which is not the same as zero. */
export function countOf(column: Column, value: string): number | undefined {
  if (isBlank(value)) return column.getFacetedEmptyCount()
  const counts = column.getFacetedUniqueValues()
  return counts && (counts.get(value) ?? (column.hasCappedCounts ? undefined : 0))
}

/** Ticks or unticks a value. Where the operator takes only one, it replaces the other. */
function toggled(given: FilterModel, column: Column, value: string): FilterModel {
  const condition = withRefsInPlace(given)
  const operator = valueOperator(condition, column)
  const others = condition.values.filter((old) => `${old}` !== value)
  const wasTicked = others.length < condition.values.length
  const values: FilterValue[] = !takesSeveral(column, operator)
    ? [value]
    : wasTicked
      ? others
      : [...others, value]
  return {
    ...condition,
    operator: (fitToCount(column, operator, values.length) ?? operator).name,
    values,
  }
}

/** Options by their label, and then by their value: `todo` finds "To do". */
export function searchOptions(
  options: readonly ColumnOption[],
  search: string,
): readonly ColumnOption[] {
  const byLabel = searchLabels(options, search)
  const typed = search.trim()
  const byValue =
    typed &&
    (findIn(options, typed) ??
      findIn(options, typed.toLowerCase()) ??
      findIn(options, typed.toUpperCase()))
  return byValue && !byLabel.includes(byValue) ? [...byLabel, byValue] : byLabel
}

// A cell that holds `""` is empty, so an option with that value stands for the empty cells.

export function isTicked({ condition, withEmpty }: Selection, value: string): boolean {
  return isBlank(value) ? withEmpty : condition.values.some((old) => `${old}` === value)
}

export function withToggled(
  { condition, withEmpty }: Selection,
  column: Column,
  value: string,
): Selection {
  if (isBlank(value)) return { condition, withEmpty: !withEmpty }
  const isMultiple = takesSeveral(column, valueOperator(condition, column))
  return { condition: toggled(condition, column, value), withEmpty: withEmpty && isMultiple }
}

/** "These options, or empty" is a group. Where there can be none, the newer choice replaces the other. */
export function fitted(next: Selection, before: Selection, { isFlat }: ReadScope): Selection {
  if (!isFlat || !next.withEmpty || next.condition.values.length === 0) return next
  return before.condition.values.length > 0
    ? { condition: { ...next.condition, values: [] }, withEmpty: true }
    : { ...next, withEmpty: false }
}

/** The operator that the column has for "one of these" or "none of these". */
export function anyOfOperator(column: ColumnConfig, isNegative: boolean): Operator | undefined {
  const names = isNegative
    ? ['is not', 'is none of', 'exclude', 'exclude if any of']
    : ['is', 'is any of', 'include', 'include any of']
  return names.map((name) => findAllowed(column, name)).find(Boolean)
}

/** `is empty`, or for a negative operator `is not empty`, if the column allows it. */
export function emptinessFor(column: ColumnConfig, { negative }: Operator): Operator | undefined {
  return findAllowed(column, negative ? 'is not empty' : 'is empty')
}

/** Whether the condition says "one of these" or "none of these" with this operator or its plural. */
export function usesOperator(
  { condition }: Selection,
  column: ColumnConfig,
  operator: Operator,
): boolean {
  const current = valueOperator(condition, column)
  return current === operator || current.name === operator.byCount
}

/** "Only" and "exclude", by the sign of an `anyOfOperator`. An excluded value joins any others. */
export function singledOut(
  selection: Selection,
  column: Column,
  value: string,
  operator: Operator,
): Selection {
  const joins = operator.negative && usesOperator(selection, column, operator)
  const start = joins
    ? { ...selection, condition: { ...selection.condition, operator: operator.name } }
    : {
        condition: { ...selection.condition, operator: operator.name, values: [] },
        withEmpty: false,
      }
  return isTicked(start, value) ? selection : withToggled(start, column, value)
}
