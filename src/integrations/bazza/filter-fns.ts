import { scopeOf } from '../../columns/read-scope.js'
import { rowPredicate } from '../../engine/predicate.js'
import type { RowTest } from '../../engine/row-test.js'
import { boundedCache } from '../../model/bounded-cache.js'
import {
  type BuiltInType,
  type ConditionInput,
  type FilterNode,
  SEARCH_ID,
} from '../../model/filters.js'
import { sameValue } from '../../model/same-value.js'
import { lowerAll, wholePlan } from '../../plan/lower.js'
import type { FilterContext } from '../../values/context.js'
import { MINUTE } from '../../values/wall-clock.js'

/** Tests one cell against one condition. It throws if the condition is not valid. */
export type CellFilterFn = (
  cell: unknown,
  filter: ConditionInput | FilterNode,
  context?: FilterContext,
) => boolean

// These are called once for each row, with the same few conditions.
const tests = /* @__PURE__ */ boundedCache<object, { inputs?: unknown; test?: RowTest }>(100)

function testFor(type: BuiltInType, condition: ConditionInput, context?: FilterContext): RowTest {
  const id = condition.columnId
  const scope = scopeOf([{ id, type, displayName: id, accessor: (cell) => cell }], context)
  return rowPredicate(wholePlan(lowerAll([condition], scope)), scope)
}

function filterFnFor(...types: [BuiltInType, ...BuiltInType[]]): CellFilterFn {
  return (cell, filter, context) => {
    const { columnId, operator, values, disabled } = filter
    if (columnId === undefined || columnId === SEARCH_ID) {
      throw new Error(
        'filterbar: a filter function takes one condition, and not several, a group or a free-text search. Use filterRows, or pass flat: true to the hook and keep locks off its column.',
      )
    }
    const { refs } = filter as ConditionInput
    const type = types.find((name) => name === filter.type) ?? types[0]
    const condition = { columnId, operator, values: values && [...values], refs, disabled }
    // Relative dates follow the clock.
    const inputs = [type, condition, { ...context }, Math.floor(Date.now() / MINUTE)]
    const known = tests(filter, () => ({}))
    if (!sameValue(known.inputs, inputs))
      Object.assign(known, { inputs, test: testFor(type, condition, context) })
    return known.test!(cell)
  }
}

/** Whether a text cell meets a condition. */
export const textFilterFn: CellFilterFn = /* @__PURE__ */ filterFnFor('text')
/** Whether a number cell meets a condition. */
export const numberFilterFn: CellFilterFn = /* @__PURE__ */ filterFnFor('number')
/** Whether a date cell meets a condition. On a server, give the person's `timeZone` as the context. */
export const dateFilterFn: CellFilterFn = /* @__PURE__ */ filterFnFor('date', 'dateTime')
/** Whether an option's value meets a condition. */
export const optionFilterFn: CellFilterFn = /* @__PURE__ */ filterFnFor('option')
/** Whether a list of options' values meets a condition. */
export const multiOptionFilterFn: CellFilterFn = /* @__PURE__ */ filterFnFor('multiOption')
