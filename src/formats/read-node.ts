import type { ColumnConfig } from '../columns/config.js'
import { fitToCount } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import type { FilterModel, FilterNode } from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { isBlank } from '../values/fold.js'
import {
  type ConditionShape,
  type GroupShape,
  type NodeShape,
  shapeOf,
  strayKeysOf,
} from './node-shape.js'
import { impliedOperator, isUnfinished, readCondition } from './read-condition.js'
import { isRelatedShape, type RelatedHead, readRelatedHead } from './related-head.js'
import { isKnownSetting, unsupportedKey } from './stray-keys.js'
import { inputsIn } from './variables.js'

type Leaf = NodeShape & ConditionShape

/** One node, checked against the columns. Its members and its `where` are not read yet. */
export type ReadNode =
  | { kind: 'faulty'; shape?: NodeShape; problem: Problem }
  | { kind: 'group'; shape: NodeShape & GroupShape }
  | { kind: 'condition'; shape: Leaf; column: ColumnConfig; condition: FilterModel }
  | { kind: 'related'; shape: Leaf; column: ColumnConfig | Problem; read: RelatedHead | Problem }

/** A condition that could not be read, as it was given. Its column may yet arrive. */
export function faultyCondition(shape: Leaf): FilterNode {
  const { columnId, operator, values = [], otherKeys } = shape
  const named = operator === undefined ? {} : { operator }
  return { ...otherKeys, columnId, ...named, values } as FilterNode
}

function readLeaf(shape: Leaf, scope: ReadScope, isLock: boolean): ReadNode {
  const { columns, context } = scope
  const column = columns.find(shape.columnId)
  if (isRelatedShape(shape, column)) {
    const read = column instanceof Problem ? column : readRelatedHead(shape, column, scope)
    return { kind: 'related', shape, column, read }
  }
  if (column instanceof Problem) return { kind: 'faulty', shape, problem: column }

  const lacksOperator = isBlank(shape.operator)
  // As a lock, `{ columnId, values: ids }` means "any of", however few the ids are.
  const operator =
    isLock && lacksOperator && shape.values?.length === 0
      ? fitToCount(column, impliedOperator(column, 2), 2)?.name
      : shape.operator
  const condition = readCondition(column, operator, inputsIn(scope, shape.values), context, columns)
  if (condition instanceof Problem) return { kind: 'faulty', shape, problem: condition }

  const lacksAPart = lacksOperator || (!shape.values && isUnfinished(condition, column))
  const strayKey = strayKeysOf(shape, lacksOperator ? column : undefined).find(
    (key) => isLock || lacksAPart || isKnownSetting(key),
  )
  return strayKey === undefined
    ? { kind: 'condition', shape, column, condition }
    : { kind: 'faulty', shape, problem: unsupportedKey(strayKey) }
}

/**
 * The one reader of a node of the state or the shared JSON, for filters and locks alike.
 *
 * An app may keep keys of its own on a filter's node. One is refused where it is known to change the
 * meaning, or could stand for an operator or values that the condition lacks. A lock may have none.
 */
export function readNode(node: unknown, scope: ReadScope, as: 'filter' | 'lock'): ReadNode {
  const shape = node instanceof Problem ? node : shapeOf(node)
  if (shape instanceof Problem) return { kind: 'faulty', problem: shape }
  const isLock = as === 'lock'
  if (shape.kind === 'condition') return readLeaf(shape, scope, isLock)
  const strayKey = strayKeysOf(shape).find((key) => isLock || isKnownSetting(key))
  return strayKey === undefined
    ? { kind: 'group', shape }
    : { kind: 'faulty', shape, problem: unsupportedKey(strayKey) }
}

export type ReadOf<TKind extends ReadNode['kind']> = Extract<ReadNode, { kind: TKind }>
