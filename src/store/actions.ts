import type { AnyColumns } from '../checks/checked.js'
import type { ColumnConfig } from '../columns/config.js'
import { requireSubject } from '../columns/measure.js'
import type { ReadScope } from '../columns/read-scope.js'
import { withAdded } from '../formats/flat-filters.js'
import { isMisshapen } from '../formats/node-shape.js'
import { nodeOf, selectionOf } from '../formats/or-empty.js'
import { readTree } from '../formats/read-tree.js'
import { type FilterMatch, topLevelOf, withTopLevel } from '../formats/top-level.js'
import type {
  FilterModel,
  FilterNode,
  FilterPath,
  FiltersInput,
  FiltersState,
  FilterValue,
  FilterValueInput,
} from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { kindOf } from '../model/node-kind.js'
import { Problem } from '../model/problem.js'
import { isRef, withRefsInPlace } from '../model/refs.js'
import { sameValue } from '../model/same-value.js'
import { textSet } from '../model/text-map.js'
import { childrenOf, isCondition, withChildren } from '../model/tree.js'
import type {
  Addition,
  CheckedAddition,
  CheckedChange,
  CheckedColumn,
  CheckedOperator,
  CheckedPresentColumn,
  CheckedReplacement,
  CheckedTarget,
  CheckedValues,
} from './checked-types.js'
import { newCondition, requireOperator, withOperator, withValues } from './condition-edits.js'
import {
  type ColumnRef,
  editTargets,
  type FilterChange,
  type FilterCriteria,
  type FilterTarget,
  hasTarget,
  idOf,
  isPath,
  operatorOf,
  storedValue,
} from './criteria.js'

// `actions[isOn ? 'add' : 'remove'](…)` compiles only if the two have the same type parameters.
// So the actions on a column share one list of them, and those on nodes another.
type Operand = readonly FilterValueInput[] | string
type NodeOrTarget = Addition | FilterTarget

/**
 * The ways to change the filters. The object and its functions never change identity.
 * With `TColumns`, such as `typeof columnsConfig`, a wrong id, operator or value does not compile.
 */
export interface FilterActions<TColumns extends AnyColumns = AnyColumns> {
  /** Adds values to the column's first top-level condition, which is made if need be. */
  addFilterValue<const TRef extends ColumnRef, const TValues extends Operand>(
    column: CheckedColumn<TRef, TColumns>,
    values: CheckedValues<TValues, TRef, TColumns>,
  ): void
  /** Takes values out of the column's first top-level condition, which goes with its last value. */
  removeFilterValue<const TRef extends ColumnRef, const TValues extends Operand>(
    column: CheckedColumn<TRef, TColumns>,
    values: CheckedValues<TValues, TRef, TColumns>,
  ): void
  /** Replaces the values of the column's first top-level condition, which is made if need be. */
  setFilterValue<const TRef extends ColumnRef, const TValues extends Operand>(
    column: CheckedColumn<TRef, TColumns>,
    values: CheckedValues<TValues, TRef, TColumns>,
  ): void
  /** Changes the operator of the column's first top-level condition, which is made if need be. */
  setFilterOperator<const TRef extends ColumnRef, const TOperator extends Operand>(
    column: CheckedColumn<TRef, TColumns>,
    operator: CheckedOperator<TOperator, TRef, TColumns>,
  ): void
  /** Removes the column's first top-level condition. */
  removeFilter<const TRef extends ColumnRef, _TUnused extends Operand>(
    column: CheckedPresentColumn<TRef, TColumns>,
  ): void
  /** Removes every filter. */
  removeAllFilters(): void
  /** Adds a node to the top level, or to the group at `parent`, unless it is already there. */
  add<const TNode extends NodeOrTarget, _TUnused extends FilterChange>(
    node: CheckedAddition<TNode, TColumns>,
    parent?: FilterPath,
  ): void
  /** Changes the node at a path, or every condition that fits the criteria. */
  update<const TTarget extends NodeOrTarget, const TChange extends FilterChange>(
    target: CheckedTarget<TTarget, TColumns>,
    change: CheckedChange<TChange, TTarget, TColumns>,
  ): void
  /** Removes what the target picks. With a `value`, a list of values loses only that one. */
  remove<const TTarget extends NodeOrTarget, _TUnused extends FilterChange>(
    target: CheckedTarget<TTarget, TColumns>,
  ): void
  /** For event handlers. While rendering, use the `has` that the hook returns. */
  has<const TTarget extends NodeOrTarget, _TUnused extends FilterChange>(
    target: CheckedTarget<TTarget, TColumns>,
  ): boolean
  /** Replaces all filters. */
  setFilters<const TFilters extends FiltersInput, const TNext extends FiltersInput>(
    filters: CheckedReplacement<TFilters, TNext, TColumns>,
  ): void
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

/** The actions that need no more than the filters. */
export type EditActions = Omit<FilterActions, 'undo' | 'redo' | 'apply' | 'discard'>

/** `isReset` also discards what is being typed. With `replacesAll`, the filters owe nothing to the current ones. */
type SaveEdit = (filters: FiltersInput, isReset?: boolean, replacesAll?: boolean) => void

/** Order does not matter in a list of values, but does in a range. */
function identityOf(node: FilterNode, scope: ReadScope): unknown {
  const read = readTree([node], scope).filters[0] ?? node
  const isList = isCondition(read) && operatorOf(read, scope)?.arity === 'many'
  return isList ? { ...read, values: read.values.map(String).sort() } : read
}

const firstOn = (nodes: FiltersState, columnId: string): number =>
  nodes.findIndex((node) => selectionOf(node)?.condition.columnId === columnId)

/** `current` has every edit so far, also those that a controlling parent has yet to echo. */
export function createActions(
  current: () => FiltersState,
  scope: () => ReadScope,
  save: SaveEdit,
): EditActions {
  function editTopLevel(edit: (nodes: FiltersState) => FiltersState, match?: FilterMatch): void {
    const top = topLevelOf(current())
    save(withTopLevel(match ?? top.match, edit(top.nodes)))
  }

  /** `blank` stands in where the column has no condition. */
  function editFirstOn(
    columnId: string,
    edit: (condition: FilterModel) => FilterModel | undefined,
    blank?: FilterModel,
  ): void {
    editTopLevel((nodes) => {
      const index = firstOn(nodes, columnId)
      const node = nodes[index] ?? blank
      if (!node) return nodes
      const { condition, withEmpty } = selectionOf(node)!
      const edited = edit(withRefsInPlace(condition)) ?? (withEmpty && { ...condition, values: [] })
      const replacement = edited ? [nodeOf({ condition: edited, withEmpty })] : []
      return nodes.toSpliced(index < 0 ? nodes.length : index, 1, ...replacement)
    })
  }

  function editFirst(
    ref: ColumnRef,
    edit: (condition: FilterModel, column: ColumnConfig) => FilterModel,
  ): void {
    const { columns } = scope()
    const column = columns.get(idOf(ref))
    editFirstOn(
      column.id,
      (condition) => edit(condition, requireSubject(condition, columns)),
      newCondition(column),
    )
  }

  /** Gives nothing once the last value has gone, or any value of a list whose places matter. */
  function without(
    given: FilterModel,
    inputs: readonly FilterValueInput[],
  ): FilterModel | undefined {
    const condition = withRefsInPlace(given)
    const unwanted = textSet(inputs.map((input) => storedValue(condition, input, scope())))
    const isUnwanted = (value: FilterValue): boolean =>
      unwanted.has(value) || (isRef(value) && inputs.some((input) => sameValue(input, value)))
    const ends = condition.values.map((value) => (isUnwanted(value) ? null : value))
    const left = ends.filter((value) => value !== null)
    const arity = operatorOf(condition, scope())?.arity
    const needed = arity === 'none' || arity === 'list' ? ends.length : 1
    return left.length < needed
      ? undefined
      : { ...condition, values: arity === 'range' ? ends : left }
  }

  function changed(
    given: FilterNode,
    { operator, values, where, disabled = given.disabled }: FilterChange,
  ): FilterNode {
    if (where && kindOf(given) !== 'related')
      throw new Error('filterbar: only a condition on a related column has a where.')
    const node = (where ? { ...given, where } : given) as FilterNode
    if (operator === undefined && values === undefined) return { ...node, disabled }
    if (!isCondition(node))
      throw new Error('filterbar: a group has no operator or values. Update one of its conditions.')
    const condition = { ...node, disabled } as FilterModel
    const column = requireSubject(condition, scope().columns)
    if (operator === undefined) return withValues(condition, values!, column, scope().context)
    const next = withOperator(condition, requireOperator(column, operator), column, scope().context)
    return { ...next, values: (values ?? next.values) as FilterModel['values'] }
  }

  function checked(input: Addition): FilterNode {
    const { column, ...rest } = input as FilterCriteria
    const node = column === undefined ? input : { ...rest, columnId: idOf(column) }
    const { filters, issues } = readTree([node], scope(), { keepDrafts: true, keepFaulty: true })
    // A bad value may come from a person, and shows as an issue. A bad name is a mistake in code.
    const mistakes = issues.filter((issue) => issue.code !== 'invalid-value' || isMisshapen(issue))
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
          scope().context,
        ),
      ),
    removeFilterValue(ref, values) {
      // A link may have a condition on a column that is gone, or has yet to come.
      const column = scope().columns.find(idOf(ref))
      editFirstOn(idOf(column instanceof Problem ? ref : column), (condition) =>
        without(condition, values),
      )
    },
    setFilterValue: (ref, values) =>
      editFirst(ref, (condition, column) => withValues(condition, values, column, scope().context)),
    setFilterOperator: (ref, name) =>
      editFirst(ref, (condition, column) =>
        withOperator(condition, requireOperator(column, name), column, scope().context),
      ),
    removeFilter: (ref) =>
      editTopLevel((nodes) => {
        const index = firstOn(nodes, idOf(ref))
        return nodes.filter((_, i) => i !== index)
      }),
    removeAllFilters: () => save([], true, true),
    setFilters: (filters) =>
      typeof filters === 'function' ? save(filters(current()), true) : save(filters, true, true),
    setMatch: (match) => editTopLevel((nodes) => nodes, match),
    has: (target) => hasTarget(current(), target, scope()),
    update: (target, change) =>
      save(editTargets(current(), target, scope(), (node) => changed(node, change))),

    add(input, parent) {
      const node = checked(input)
      const identity = identityOf(node, scope())
      const append = (siblings: FiltersState): FiltersState =>
        siblings.some(
          (sibling) =>
            sibling.columnId === node.columnId && sameValue(identityOf(sibling, scope()), identity),
        )
          ? siblings
          : withAdded(siblings, [node], scope())
      if (!parent) return editTopLevel(append)
      if (parent.length === 0) return save(append(current()))
      const filters = editTargets(current(), parent, scope(), (group) =>
        kindOf(group) === 'and' || kindOf(group) === 'or'
          ? withChildren(group, append(childrenOf(group)))
          : group,
      )
      if (filters === current())
        throw new Error(`filterbar: there is no "and" or "or" group at [${parent}] to add to.`)
      save(filters)
    },

    remove(target) {
      const { value } = target as FilterCriteria
      const { match } = topLevelOf(current())
      const rest = editTargets(current(), target, scope(), (node) =>
        value === undefined ? undefined : without(node as FilterModel, [value]),
      )
      // What is left must not be taken for the other mode.
      const isWholeGroup = isPath(target) && target.length === 1 && match === 'any'
      save(isWholeGroup || topLevelOf(rest).match === match ? rest : withTopLevel(match, rest))
    },
  }
}
