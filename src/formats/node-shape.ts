import type { ColumnConfig } from '../columns/config.js'
import { type Fields, isFields } from '../model/fields.js'
import type { FilterIssue } from '../model/issue.js'
import { excerpt, Problem } from '../model/problem.js'
import { isRefList, operandsOf } from '../model/refs.js'
import { isHarmless } from './stray-keys.js'

export interface GroupShape {
  kind: 'and' | 'or' | 'not'
  members: unknown[]
}

export interface ConditionShape {
  kind: 'condition'
  columnId: string
  operator: unknown
  /** Nothing where the node has no such key, which a lock must tell from an empty list. */
  values: unknown[] | undefined
}

/** A node of the state or the shared JSON, taken apart but not yet checked against the columns. */
export type NodeShape = (GroupShape | ConditionShape) & { disabled: boolean; otherKeys: Fields }

export function notAFilter(value: unknown): Problem {
  return new Problem('notFilter', { value: excerpt(value) })
}

/** Whether an issue is about a node that no state can hold. */
export function isMisshapen({ reason }: Pick<FilterIssue, 'reason'>): boolean {
  return reason === 'notFilter' || reason === 'unsupportedSetting'
}

export function shapeOf(node: unknown): NodeShape | Problem {
  if (!isFields(node)) return notAFilter(node)
  const { columnId, field, and, or, not, disabled, ...rest } = node
  // A node that could be two kinds is none.
  const kinds = [columnId, field, and, or, not].filter((body) => body !== undefined)
  if (kinds.length !== 1 || typeof (disabled ?? false) !== 'boolean') return notAFilter(node)
  const [body] = kinds
  const isOff = disabled === true
  if (not !== undefined) return { kind: 'not', members: [not], disabled: isOff, otherKeys: rest }
  if (and !== undefined || or !== undefined) {
    if (!Array.isArray(body)) return notAFilter(body)
    return { kind: and ? 'and' : 'or', members: Array.from(body), disabled: isOff, otherKeys: rest }
  }
  const { operator, value, values = value ?? undefined, ...others } = rest
  if (typeof body !== 'string' || values === null) return notAFilter(node)
  const list = values === undefined || Array.isArray(values) ? values : [values]
  const condition = { kind: 'condition', columnId: body, operator, disabled: isOff } as const
  const { refs, ...otherKeys } = others
  return isRefList(refs)
    ? { ...condition, values: list && operandsOf({ values: list, refs }), otherKeys }
    : { ...condition, values: list, otherKeys: others }
}

/** The other keys that are not known to be harmless. `implied` is as for `isHarmless`. */
export function strayKeysOf({ otherKeys }: NodeShape, implied?: ColumnConfig): string[] {
  return Object.keys(otherKeys).filter((key) => !isHarmless(key, otherKeys[key], implied))
}
