import type { ReadScope } from '../columns/read-scope.js'
import type { FilterNode, FilterPath, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { excerpt, Problem } from '../model/problem.js'
import { closeOpenRange, isUnfinished, readCondition } from './read-condition.js'

/** The valid part of some input, and what was left out of it. */
export interface ParsedFilters {
  filters: FiltersState
  issues: FilterIssue[]
}

export interface ReadOptions {
  /** Keeps unfinished conditions, open ranges and small groups as they are, for editing. */
  keepDrafts?: boolean
  /** Keeps faulty conditions in the result, besides reporting them. */
  keepFaulty?: boolean
}

export type Fields = Record<string, unknown>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

const NODE_KEYS = ['columnId', 'field', 'and', 'or', 'not'] as const

/** Which kind of node this is. One that could be two kinds is none. */
function kindOf(node: Fields): (typeof NODE_KEYS)[number] | undefined {
  const keys = NODE_KEYS.filter((key) => node[key] !== undefined)
  return keys.length === 1 ? keys[0] : undefined
}

export function notAFilter(value: unknown): Problem {
  return new Problem('notFilter', { value: excerpt(value) })
}

/**
 * The one reader of filter trees: state and shared JSON in, the canonical state out. Readers of
 * other formats hand it their nodes, with a `Problem` in place of each that they could not read.
 */
export function readTree(
  nodes: readonly unknown[],
  { columns, context }: ReadScope,
  { keepDrafts, keepFaulty }: ReadOptions = {},
): ParsedFilters {
  if (!Array.isArray(nodes)) {
    throw new TypeError(
      'filterbar: filters must be an array. Read outside data with parseFilters first.',
    )
  }
  const issues: FilterIssue[] = []
  type Result = FilterNode | Problem | undefined

  function readNode(node: unknown, path: FilterPath): Result {
    if (node instanceof Problem) return node
    const kind = isFields(node) && kindOf(node)
    if (!kind || typeof (node.disabled ?? false) !== 'boolean') return notAFilter(node)
    const body = node[kind]
    if (kind === 'not') return readAll([body], path).map((not) => ({ not }))[0]
    if (kind === 'and' || kind === 'or') {
      if (!Array.isArray(body)) return notAFilter(body)
      const members = readAll(body, path)
      if (members.length < 2 && !keepDrafts) return members[0]
      return kind === 'and' ? { and: members } : { or: members }
    }
    const { operator, values = [node.value ?? []].flat() } = node
    if (typeof body !== 'string' || !Array.isArray(values)) return notAFilter(node)
    const column = columns.find(body)
    if (column instanceof Problem) return column
    const condition = readCondition(column, operator, values, context)
    if (condition instanceof Problem) return condition
    if (keepDrafts) return condition
    return isUnfinished(condition, column) ? undefined : closeOpenRange(condition, column)
  }

  function readAll(members: readonly unknown[], parent: FilterPath): FiltersState {
    return members.flatMap((node, index): FilterNode | [] => {
      const path = [...parent, index]
      const result = readNode(node, path)
      if (!(result instanceof Problem)) {
        return result && (node as Fields).disabled ? { ...result, disabled: true } : (result ?? [])
      }
      issues.push(result.at(path))
      const isShowable = isFields(node) && typeof node.columnId === 'string' && kindOf(node)
      if (!keepFaulty || !isShowable) return []
      return { ...node, values: [node.values ?? []].flat() } as FilterNode
    })
  }

  return { filters: readAll(nodes, []), issues }
}
