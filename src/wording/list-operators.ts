import type { Operator } from '../columns/column-type.js'
import type { ColumnConfig } from '../columns/config.js'
import { allowedOperators, findOperator, fitToCount, takesSeveral } from '../columns/operators.js'
import { type Selection, selectionOf } from '../formats/or-empty.js'
import type { FilterNode } from '../model/filters.js'
import type { FilterContext } from '../values/context.js'
import type { FilterMessages } from './messages.js'
import { createWording, type Wording } from './wording.js'

/** The operators to choose from: of `is` and `is any of`, only the one that fits the values. */
export function operatorChoices(
  column: ColumnConfig,
  { condition, withEmpty }: Partial<Selection>,
): { operators: Operator[]; current: Operator | undefined } {
  const count = Math.max(1, (condition?.values.length ?? 0) + (withEmpty ? 1 : 0))
  const stored = findOperator(column, condition?.operator)
  return {
    operators: allowedOperators(column).filter(
      (operator) => fitToCount(column, operator, count) === operator,
    ),
    current: stored && fitToCount(column, stored, count),
  }
}

/** One entry of `listOperators`. */
export interface ListedOperator {
  /** Its name in the state, which the actions take. */
  name: string
  label: string
  /** How many values it takes. A `range` is two ends; `many` is any number, and a `list` any number in order. */
  arity: Operator['arity']
  /** For a `list` of a fixed length, the name of each value. */
  fieldLabels?: readonly string[]
  /** Whether it is the operator of the given `condition`. */
  isCurrent: boolean
}

interface ListOperatorsOptions {
  /** The condition being edited. With several values, `is any of` takes the place of `is`. */
  condition?: FilterNode
  /** Default: the hook's, for one of the hook's `columns`, and otherwise English. */
  locale?: string
  messages?: FilterMessages
}

/**
 * A column's operators as the bar's menu has them, for a UI of your own.
 *
 * @example
 * listOperators(column) // [{ name: 'contains', label: 'contains', arity: 'many', isCurrent: false }, …]
 */
export function listOperators(
  column: ColumnConfig & { source?: { context: FilterContext } },
  { condition, locale = column.source?.context.locale, messages }: ListOperatorsOptions = {},
): ListedOperator[] {
  const selection = condition && selectionOf(condition)
  return operatorsIn(createWording(locale, messages), column, selection ?? {})
}

export function operatorsIn(
  wording: Wording,
  column: ColumnConfig,
  selection: Partial<Selection>,
): ListedOperator[] {
  const { operators, current } = operatorChoices(column, selection)
  return operators.map((operator) => ({
    name: operator.name,
    label: wording.operator(operator),
    // Given a second option, `is` turns into `is any of` by itself.
    arity: takesSeveral(column, operator) ? 'many' : operator.arity,
    ...(operator.fieldLabels && { fieldLabels: operator.fieldLabels }),
    isCurrent: operator === current,
  }))
}
