import { searchColumn } from '../columns/column-set.js'
import type { ColumnConfig } from '../columns/config.js'
import { findAllowed, findOperator } from '../columns/operators.js'
import { type ReadScope, scopeInside } from '../columns/read-scope.js'
import type { FilterModel, FilterNode, FilterPath, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { joined, type Outcome } from '../model/outcome.js'
import { excerpt, Problem } from '../model/problem.js'
import { conditionsIn } from '../model/tree.js'
import { isBlank } from '../values/fold.js'
import { isMisshapen } from './node-shape.js'
import { faultyCondition, type ReadNode, type ReadOf, readNode } from './read-node.js'
import { whereOf } from './related-head.js'

/** An app's `lockedFilters`, as they were read. */
export interface Locks {
  /** The locks as the state spells them, to be shown. Read again as locks, they mean the same. */
  nodes: FiltersState
  /** Ordinary, finished filters that a row must match; or false, where no row may. */
  required: FiltersState | false
  /** With any issue, `required` is false. */
  issues: FilterIssue[]
}

interface Lock {
  node: FilterNode
  /** Nothing for a lock that is switched off. */
  outcome: Outcome | undefined
  issues: FilterIssue[]
}

const NO_ROWS: FilterNode = { or: [] }

function refused(problem: Problem, path: FilterPath, node = NO_ROWS): Lock {
  return { node, outcome: false, issues: [problem.at(path)] }
}

/** Says what values mean that would leave a person's condition unfinished, or be dropped from it. */
function settle(
  condition: FilterModel,
  given: unknown[] | undefined,
  column: ColumnConfig,
  path: FilterPath,
): Lock {
  const {
    arity,
    negative = false,
    isAnyOf,
    matchesBlank,
  } = findOperator(column, condition.operator)!
  const meaning = (outcome: Outcome, node = condition): Lock => ({ node, outcome, issues: [] })
  if (arity === 'none') return meaning(condition)
  if (given?.length === 0 && isAnyOf) return meaning(negative)

  const blanks = given?.filter((value) => isBlank(value) && !(arity === 'range' && value === null))
  if (blanks?.length === 0 && condition.values.length > 0) return meaning(condition)
  const isBlankText = blanks?.length && blanks.every((value) => typeof value === 'string')
  if (isBlankText && matchesBlank) return meaning(!negative, { ...condition, values: [''] })

  const problem = new Problem('lockNeedsValue', { column: column.displayName })
  return refused(problem, path, { ...condition, values: isAnyOf ? [null] : [] })
}

/** Filters that no row passes. An empty list or group would be taken for a draft, so they say "empty, and not empty". */
export function noRowsFilters(nodes: FiltersState, { columns }: ReadScope): FiltersState {
  const operators = ['is empty', 'is not empty']
  const usable = columns.list.filter((column) =>
    operators.every((name) => findAllowed(column, name)),
  )
  const named = conditionsIn(nodes).map((condition) => condition.columnId)
  const { id, type } = usable.find(({ id }) => named.includes(id)) ?? usable[0] ?? searchColumn
  return operators.map((operator) => ({ columnId: id, type, operator, values: [] }))
}

/** Its `where` is a lock too: left out for want of a tenant, it would let any related row pass. */
function readRelated({ shape, read }: ReadOf<'related'>, path: FilterPath, scope: ReadScope): Lock {
  if (read instanceof Problem) return refused(read, path, faultyCondition(shape))
  const inside = scopeInside(scope, read.head.columnId)
  const inner = readLocks(shape.otherKeys.where === null ? null : whereOf(shape), inside)
  const lock = settle(read.head, shape.values, read.subject, path)
  const where = inner.required || noRowsFilters(inner.nodes, inside)
  const isCondition = typeof lock.outcome === 'object'
  return {
    node: { ...(lock.node as FilterModel), where: inner.nodes },
    outcome: isCondition ? { ...read.head, where } : lock.outcome,
    issues: [...lock.issues, ...inner.issues.map((issue) => ({ ...issue, path }))],
  }
}

function readGroup({ shape }: ReadOf<'group'>, path: FilterPath, scope: ReadScope): Lock {
  const members = shape.members.map((member, index) => readLock(member, [...path, index], scope))
  const issues = members.flatMap((member) => member.issues)
  if (issues.some(isMisshapen)) return { node: NO_ROWS, outcome: false, issues }
  if (shape.kind === 'not') {
    const { node, outcome } = members[0]!
    const opposite = typeof outcome === 'boolean' ? !outcome : outcome && { not: outcome }
    return { node: { not: node }, outcome: opposite, issues }
  }
  const nodes = members.map((member) => member.node)
  const outcomes = members.flatMap((member) => member.outcome ?? [])
  const isAllOff = members.length > 0 && outcomes.length === 0
  return {
    node: shape.kind === 'and' ? { and: nodes } : { or: nodes },
    outcome: isAllOff ? undefined : joined(shape.kind, outcomes),
    issues,
  }
}

function lockOf(node: ReadNode, path: FilterPath, scope: ReadScope): Lock {
  switch (node.kind) {
    case 'faulty': {
      const { shape, problem } = node
      const canBeShown = shape?.kind === 'condition' && !isMisshapen(problem)
      return refused(problem, path, canBeShown ? faultyCondition(shape) : NO_ROWS)
    }
    case 'group':
      return readGroup(node, path, scope)
    case 'related':
      return readRelated(node, path, scope)
    case 'condition':
      return settle(node.condition, node.shape.values, node.column, path)
  }
}

function readLock(given: unknown, path: FilterPath, scope: ReadScope): Lock {
  const node = readNode(given, { ...scope, fillsVariables: true }, 'lock')
  const lock = lockOf(node, path, scope)
  // What is off need not be whole: an admin's lock is off because they have no organisation.
  return node.shape?.disabled
    ? { node: { ...lock.node, disabled: true }, outcome: undefined, issues: [] }
    : lock
}

/**
 * Reads locks, for the store and every back end. A person's unfinished condition is
 * absent, but a lock is never a draft: read that way, it would show the rows that it is there to hide.
 */
export function readLocks(given: unknown, scope: ReadScope): Locks {
  // Null is what a failed lookup of the tenant gives, and must not pass for "no locks".
  const list = given === undefined ? [] : given
  const locks = Array.isArray(list)
    ? Array.from(list, (node, index) => readLock(node, [index], scope))
    : [refused(new Problem('notList', { value: excerpt(given) }), [])]
  const issues = locks.flatMap((lock) => lock.issues)
  const outcomes = locks.flatMap((lock) => lock.outcome ?? [])
  const allowsNone = issues.length > 0 || outcomes.includes(false)
  return {
    nodes: locks.map((lock) => lock.node),
    required: allowsNone ? false : outcomes.filter((outcome) => typeof outcome !== 'boolean'),
    issues,
  }
}
