/** A related condition apart from its `where`, which is a filter in a filter and a lock in a lock. */
import type { ColumnConfig } from '../columns/config.js'
import { measureColumn } from '../columns/measure.js'
import { findOperator } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import { isRelated } from '../columns/settings.js'
import type { FilterModel } from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { isBlank } from '../values/fold.js'
import type { ConditionShape, NodeShape } from './node-shape.js'
import { readCondition, takesNoValue } from './read-condition.js'
import { isHarmless, unsupportedKey } from './stray-keys.js'
import { inputsIn } from './variables.js'

type Shape = NodeShape & ConditionShape

/** Where the column is unknown, and may yet arrive, the node's keys must tell. */
export function isRelatedShape({ otherKeys }: Shape, column: ColumnConfig | Problem): boolean {
  if (column instanceof Problem) return Array.isArray(otherKeys.where) || 'aggregate' in otherKeys
  return isRelated(column)
}

export function whereOf({ otherKeys }: Shape): unknown[] {
  return [otherKeys.where ?? []].flat()
}

export interface RelatedHead {
  head: FilterModel
  /** The column whose operator and values it has. */
  subject: ColumnConfig
}

export function readRelatedHead(
  { operator, values = [], otherKeys }: Shape,
  column: ColumnConfig,
  scope: ReadScope,
): RelatedHead | Problem {
  const { columns, context } = scope
  const { where: _, aggregate, of, ...rest } = otherKeys
  // Any other key may be a misspelt `where`, without which every row with a related one would match.
  const others = isBlank(aggregate) ? { ...rest, of } : rest
  const stray = Object.entries(others).find(([key, value]) => !isHarmless(key, value))
  if (stray) return unsupportedKey(stray[0])
  const measured = isBlank(aggregate) ? undefined : measureColumn(column, otherKeys, columns)
  if (measured instanceof Problem) return measured
  const subject = measured ?? column
  const read = readCondition(subject, operator, inputsIn(scope, values), context, columns)
  if (read instanceof Problem) return read
  const value = measured ? undefined : values.find((given) => !isBlank(given))
  if (value !== undefined) return takesNoValue(column, findOperator(column, read.operator)!, value)
  return { head: { ...read, type: column.type, ...measured?.measure }, subject }
}
