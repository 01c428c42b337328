import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeInside } from '../columns/read-scope.js'
import type { FilterModel, FilterNode, FilterPath, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { Problem } from '../model/problem.js'
import { isMisshapen } from './node-shape.js'
import { closeOpenRange, isUnfinished } from './read-condition.js'
import { faultyCondition, type ReadNode, type ReadOf, readNode } from './read-node.js'
import { whereOf } from './related-head.js'

// Each suggestion is a search of all the names, and a request may hold a thousand mistakes.
const MAX_SUGGESTIONS = 10

/** The valid part of some input, and what was left out of it. */
export interface ParsedFilters {
  filters: FiltersState
  issues: FilterIssue[]
}

export interface ReadOptions {
  /** Keeps unfinished conditions, open ranges and small groups as they are, for editing. */
  keepDrafts?: boolean
  /** Keeps faulty conditions in the result, besides reporting them. Misshapen nodes still go. */
  keepFaulty?: boolean
  /** Nodes that came from a reading like this one, and are passed on as they are, with no issue. */
  alreadyRead?: FiltersState
}

/**
 * Reads a person's filters: state and shared JSON in, the canonical state out. Readers of other
 * formats hand it their nodes, with a `Problem` in place of each that they could not read.
 */
export function readTree(
  nodes: readonly unknown[],
  scope: ReadScope,
  { keepDrafts, keepFaulty, alreadyRead }: ReadOptions = {},
): ParsedFilters {
  if (!Array.isArray(nodes)) {
    throw new TypeError(
      'filterbar: filters must be an array. Read outside data with parseFilters first.',
    )
  }
  const { isStrict } = scope
  const issues: FilterIssue[] = []
  const passed = new Set<unknown>(alreadyRead)
  type Result = FilterNode | Problem | undefined

  function report(problem: Problem, path: FilterPath): FilterIssue {
    if (issues.length >= MAX_SUGGESTIONS) problem.skipSuggestion()
    const issue = problem.at(path)
    issues.push(issue)
    return issue
  }

  function readGroup({ shape }: ReadOf<'group'>, path: FilterPath): Result {
    if (isStrict && shape.members.length === 0) return new Problem('noConditions')
    const members = readAll(shape.members, path)
    const [first] = members
    if (shape.kind === 'not') return first && { not: first }
    if (members.length < 2 && !keepDrafts) return first
    return shape.kind === 'and' ? { and: members } : { or: members }
  }

  function finished(
    condition: FilterModel,
    column: ColumnConfig,
  ): FilterModel | Problem | undefined {
    const isDraft = isUnfinished(condition, column)
    if (isStrict && isDraft) return new Problem('noValue', { column: column.displayName })
    if (keepDrafts) return condition
    return isDraft ? undefined : closeOpenRange(condition, column)
  }

  /** With a fault in its `where`, the rest would mean something else. So it stays or goes whole. */
  function readRelated({ shape, column, read }: ReadOf<'related'>, path: FilterPath): Result {
    const inside = scopeInside(scope, shape.columnId)
    const { filters: where, issues: inner } = readTree(whereOf(shape), inside, {
      keepDrafts,
      keepFaulty,
    })
    const faults = column instanceof Problem ? inner.filter(isMisshapen) : inner
    const all = [...(read instanceof Problem ? [report(read, path)] : []), ...faults]
    for (const fault of faults) issues.push({ ...fault, path })
    if (all.length > 0 && (!keepFaulty || all.some(isMisshapen))) return undefined
    if (read instanceof Problem) return { ...faultyCondition(shape), where } as FilterNode
    return finished({ ...read.head, where }, read.subject)
  }

  function resultOf(node: ReadNode, path: FilterPath): Result {
    switch (node.kind) {
      case 'faulty':
        return node.problem
      case 'group':
        return readGroup(node, path)
      case 'related':
        return readRelated(node, path)
      case 'condition':
        return finished(node.condition, node.column)
    }
  }

  function readOne(given: unknown, path: FilterPath): FilterNode | undefined {
    if (passed.has(given)) return given as FilterNode
    const node = readNode(given, scope, 'filter')
    const { shape } = node
    let result = resultOf(node, path)
    if (isStrict && shape?.disabled) result = new Problem('switchedOff')
    if (result instanceof Problem) {
      const issue = report(result, path)
      const isKept = keepFaulty && shape?.kind === 'condition' && !isMisshapen(issue)
      result = isKept ? faultyCondition(shape) : undefined
    }
    return result && shape?.disabled ? { ...result, disabled: true } : result
  }

  function readAll(members: readonly unknown[], parent: FilterPath): FiltersState {
    return members.flatMap((node, index) => readOne(node, [...parent, index]) ?? [])
  }

  return { filters: readAll(nodes, []), issues }
}
