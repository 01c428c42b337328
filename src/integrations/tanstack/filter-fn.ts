import type { ReadScope } from '../../columns/read-scope.js'
import { rowPredicate } from '../../engine/predicate.js'
import { joinTests, type RowTest } from '../../engine/row-test.js'
import { readTree } from '../../formats/read-tree.js'
import { isPlainObject } from '../../model/fields.js'
import type { FilterNode, FiltersState } from '../../model/filters.js'
import { viewOf } from '../../model/node-kind.js'
import { conditionsIn } from '../../model/tree.js'
import { lowerValid, wholePlan } from '../../plan/lower.js'
import type { TableRow } from './table.js'

export type FilterFn = (
  row: TableRow,
  columnId: string,
  value: unknown,
  ...rest: unknown[]
) => boolean

/** A table column that decides its conditions itself. */
export interface OwnFilter {
  id: string
  filterFn: FilterFn
}

type OwnFilters = ReadonlyMap<string, OwnFilter>

/** It is given the table's row, and not the original. */
function nodeTest(node: FilterNode, ownFilters: OwnFilters, scope: ReadScope): RowTest {
  // A column's own function is given one cell, and so cannot compare it with another.
  if (!conditionsIn([node]).some(({ columnId, refs }) => ownFilters.has(columnId) && !refs)) {
    const test = rowPredicate(wholePlan(lowerValid([node], scope).parts), scope)
    return (row) => test((row as TableRow).original)
  }
  const view = viewOf(node)
  switch (view.kind) {
    case 'condition':
    case 'related': {
      const { id, filterFn } = ownFilters.get(view.condition.columnId)!
      return (row) => Boolean(filterFn(row as TableRow, id, node, () => {}))
    }
    case 'and':
    case 'or':
    case 'not':
      return joinTests(
        view.kind,
        view.members.map((member) => nodeTest(member, ownFilters, scope)),
      )
  }
}

const isFilters = (value: unknown): value is FiltersState =>
  Array.isArray(value) && value.length > 0 && value.every(isPlainObject)

/** Applies what `createTSTFilters` gives. Any other value is the table's own, and goes to the `replaced` function. */
export function filterFnFor(
  replaced: unknown,
  ownFilters: OwnFilters,
  scopeNow: () => ReadScope,
): FilterFn {
  const tests = new WeakMap<object, RowTest>()
  return (row, columnId, value, ...rest) => {
    let test = tests.get(value as object)
    if (test) return test(row)
    if (typeof replaced === 'function' && !isFilters(value))
      return replaced(row, columnId, value, ...rest)
    if (!Array.isArray(value)) {
      throw new Error(
        `filterbar: the table has a filter of its own on "${columnId}". Give that column a filterFn function, or use createTSTOptions.`,
      )
    }
    const scope = scopeNow()
    test = nodeTest({ and: readTree(value, scope).filters }, ownFilters, scope)
    tests.set(value, test)
    return test(row)
  }
}
