import type { ColumnOption } from '../../columns/config.js'
import { fitToCount, takesSeveral } from '../../columns/operators.js'
import type { FilterModel, FilterValue } from '../../model/filters.js'
import { valueOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { sentenceTable } from '../../wording/built-in.js'
import type { Wording } from '../../wording/wording.js'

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
  const counts = column.getFacetedUniqueValues()
  return counts && (counts.get(value) ?? 0)
}

/** Ticks or unticks a value. Where the operator takes only one, it replaces the other. */
export function toggled(condition: FilterModel, column: Column, value: string): FilterModel {
  const operator = valueOperator(condition, column)
  const others = condition.values.filter((old) => `${old}` !== value)
  const isTicked = others.length < condition.values.length
  const values: FilterValue[] = !takesSeveral(column, operator)
    ? [value]
    : isTicked
      ? others
      : [...others, value]
  return {
    ...condition,
    operator: (fitToCount(column, operator, values.length) ?? operator).name,
    values,
  }
}
