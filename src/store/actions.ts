import type { ColumnConfig } from '../columns/config.js'
import { findOperator } from '../columns/operators.js'
import { type ReadScope, readTree } from '../formats/read-tree.js'
import type {
  FilterModel,
  FilterNode,
  FilterNodeInput,
  FilterPath,
  FiltersInput,
  FiltersState,
  FilterValueInput,
} from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { Problem } from '../model/problem.js'
import { sameValue } from '../model/same-value.js'
import { childrenOf, editAt, editTree, isCondition, nodeAt } from '../model/tree.js'
import { newCondition, requireOperator, withOperator, withValues } from './condition-edits.js'
import {
  type ColumnRef,
  type FilterCriteria,
  type FilterTarget,
  hasTarget,
  idOf,
  isPath,
  storedValue,
  targetTest,
} from './criteria.js'
import { nodeOf, selectionOf } from './or-empty.js'
import { type FilterMatch, topLevelOf, withTopLevel } from './top-level.js'

/** What `update` changes. A group has only `disabled`. */
export interface FilterChange {
  operator?: string
  values?: readonly FilterValueInput[]
  disabled?: boolean
}

/** The ways to change the filters. The object and its functions never change identity. */
export interface FilterActions {
  /** Adds values to the column's first top-level condition, which is made if need be. */
  addFilterValue(column: ColumnRef, values: readonly FilterValueInput[]): void
  /** Takes values out of the column's first top-level condition, which goes with its last value. */
  removeFilterValue(column: ColumnRef, values: readonly FilterValueInput[]): void
  /** Replaces the values of the column's first top-level condition, which is made if need be. */
  setFilterValue(column: ColumnRef, values: readonly FilterValueInput[]): void
  /** Changes the operator of the column's first top-level condition, which is made if need be. */
  setFilterOperator(column: ColumnRef, operator: string): void
  /** Removes the column's first top-level condition. */
  removeFilter(column: ColumnRef): void
  /** Removes every filter. */
  removeAllFilters(): void
  /** Adds a node to the top level, or to the group at `parent`, unless it is already there. */
  add(node: FilterNodeInput | (FilterCriteria & { column: ColumnRef }), parent?: FilterPath): void
  /** Changes the node at a path, or every condition that fits the criteria. */
  update(target: FilterTarget, change: FilterChange): void
  /** Removes what the target picks. With a `value`, a list of values loses only that one. */
  remove(target: FilterTarget): void
  /** For event handlers. While rendering, use the `has` that the hook returns. */
  has(target: FilterTarget): boolean
  /** Replaces all filters. */
  setFilters(filters: FiltersInput | ((current: FiltersState) => FiltersInput)): void
  /** Switches the top level between "match all" and "match any". */
  setMatch(match: FilterMatch): void
  /** Goes back one step. A run of keystrokes is one step. */
  undo(): void
  /** Repeats the step that was undone. */
  redo(): void
  /** Under `manualApply`, puts the edits into force. */
  apply(): void
  /** Under `manualApply`, drops the edits that are not yet in force. */
  discard(): void
}

export interface ActionHost {
  /** The filters with every edit so far, also those that a controlling parent has yet to echo. */
  current(): FiltersState
  scope(): ReadScope
  /** `isReset` also discards what is being typed. */
  commit(filters: FiltersInput, isReset?: boolean): void
}

/** Order does not matter in a list of values, but does in a range. */
function identityOf(node: FilterNode, scope: ReadScope): unknown {
  const read = readTree([node], scope).filters[0] ?? node
  const isList =
    isCondition(read) &&
    findOperator(scope.columns.get(read.columnId), read.operator)?.arity === 'many'
  return isList ? { ...read, values: read.values.map(String).sort() } : read
}

export function createActions({
  current,
  scope,
  commit,
}: ActionHost): Omit<FilterActions, 'undo' | 'redo' | 'apply' | 'discard'> {
  function editTopLevel(edit: (nodes: FiltersState) => FiltersState): void {
    const { match, nodes } = topLevelOf(current())
    commit(withTopLevel(match, edit(nodes)))
  }

  const firstOn = (nodes: FiltersState, columnId: string): number =>
    nodes.findIndex((node) => selectionOf(node)?.condition.columnId === columnId)

  function editFirst(
    ref: ColumnRef,
    edit: (condition: FilterModel, column: ColumnConfig) => FilterModel | undefined,
  ): void {
    const column = scope().columns.get(idOf(ref))
    editTopLevel((nodes) => {
      const index = firstOn(nodes, column.id)
      const selection =
        index < 0
          ? { condition: newCondition(column), withEmpty: false }
          : selectionOf(nodes[index]!)!
      const edited = edit(selection.condition, column)
      const condition =
        edited ?? (selection.withEmpty ? { ...selection.condition, values: [] } : undefined)
      const replacement = condition ? [nodeOf({ ...selection, condition })] : []
      return index < 0
        ? [...nodes, ...replacement]
        : nodes.flatMap((node, i) => (i === index ? replacement : node))
    })
  }

  /** Gives nothing once the last value has gone. */
  function without(
    condition: FilterModel,
    inputs: readonly FilterValueInput[],
  ): FilterModel | undefined {
    const unwanted = new Set(inputs.map((input) => storedValue(condition, input, scope())))
    const values = condition.values.filter((value) => !unwanted.has(value))
    const column = scope().columns.find(condition.columnId)
    const operator =
      column instanceof Problem ? undefined : findOperator(column, condition.operator)
    if (operator?.arity === 'none') return condition
    if (operator?.arity === 'list')
      return values.length < condition.values.length ? undefined : condition
    if (operator?.arity !== 'range') return values.length > 0 ? { ...condition, values } : undefined
    const ends = condition.values.map((value) => (unwanted.has(value) ? null : value))
    return ends.some((end) => end !== null) ? { ...condition, values: ends } : undefined
  }

  function changed(
    node: FilterNode,
    { operator, values, disabled = node.disabled }: FilterChange,
  ): FilterNode {
    if (operator === undefined && values === undefined) return { ...node, disabled }
    if (!isCondition(node))
      throw new Error('filterbar: a group has no operator or values. Update one of its conditions.')
    const column = scope().columns.get(node.columnId)
    if (operator === undefined) return { ...withValues(node, values!, column), disabled }
    const next = withOperator(node, requireOperator(column, operator), column, scope().context)
    return { ...next, values: (values ?? next.values) as FilterModel['values'], disabled }
  }

  function checked(input: Parameters<FilterActions['add']>[0]): FilterNode {
    const node =
      'column' in input
        ? {
            ...input,
            columnId: idOf(input.column),
          }
        : input
    const { filters, issues } = readTree([node], scope(), { keepDrafts: true, keepFaulty: true })
    // A bad value may come from a person, and shows as an issue. A bad name is a mistake in code.
    const mistakes = issues.filter(
      (issue) => issue.code !== 'invalid-value' || issue.reason === 'notFilter',
    )
    if (mistakes.length > 0) throw new FilterError(mistakes)
    return filters[0]!
  }

  return {
    addFilterValue: (ref, values) =>
      editFirst(ref, (condition, column) =>
        withValues(
          condition,
          [...condition.values.filter((value) => value !== null), ...values],
          column,
        ),
      ),
    removeFilterValue: (ref, values) => {
      if (firstOn(topLevelOf(current()).nodes, scope().columns.get(idOf(ref)).id) >= 0) {
        editFirst(ref, (condition) => without(condition, values))
      }
    },
    setFilterValue: (ref, values) =>
      editFirst(ref, (condition, column) => withValues(condition, values, column)),
    setFilterOperator: (ref, name) =>
      editFirst(ref, (condition, column) =>
        withOperator(condition, requireOperator(column, name), column, scope().context),
      ),
    removeFilter: (ref) =>
      editTopLevel((nodes) => {
        const index = firstOn(nodes, idOf(ref))
        return nodes.filter((_, i) => i !== index)
      }),
    removeAllFilters: () => commit([], true),
    setFilters: (filters) =>
      commit(typeof filters === 'function' ? filters(current()) : filters, true),
    has: (target) => hasTarget(current(), target, scope()),

    add(input, parent) {
      const node = checked(input)
      const identity = identityOf(node, scope())
      const append = (siblings: FiltersState): FiltersState =>
        siblings.some(
          (sibling) =>
            sibling.columnId === node.columnId && sameValue(identityOf(sibling, scope()), identity),
        )
          ? siblings
          : [...siblings, node]
      if (!parent) return editTopLevel(append)
      if (parent.length === 0) return commit(append(current()))
      const group = nodeAt(current(), parent)
      const key = group && (['and', 'or'] as const).find((name) => name in group)
      if (!key)
        throw new Error(
          `filterbar: there is no "and" or "or" group at [${parent.join(', ')}] to add to.`,
        )
      commit(editAt(current(), parent, () => ({ ...group, [key]: append(childrenOf(group)) })))
    },

    update(target, change) {
      const isTarget = targetTest(target, scope())
      commit(
        editTree(current(), (node, path) => (isTarget(node, path) ? changed(node, change) : node)),
      )
    },

    remove(target) {
      const isTarget = targetTest(target, scope())
      const value = isPath(target) ? undefined : target.value
      const { match } = topLevelOf(current())
      const rest = editTree(current(), (node, path) => {
        if (!isTarget(node, path)) return node
        return value !== undefined && isCondition(node) ? without(node, [value]) : undefined
      })
      // What is left must not be taken for the other mode.
      const isWholeGroup = isPath(target) && target.length === 1 && match === 'any'
      commit(isWholeGroup || topLevelOf(rest).match === match ? rest : withTopLevel(match, rest))
    },

    setMatch(match) {
      const top = topLevelOf(current())
      if (top.match !== match) commit(withTopLevel(match, top.nodes))
    },
  }
}
