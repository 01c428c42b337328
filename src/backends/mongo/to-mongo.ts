import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { checkNarrowing } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import { type PlanPart, wholePlan } from '../../plan/lower.js'
import type { CheckedBackEnd, GivenLists } from '../checked-options.js'
import { prepare } from '../prepare.js'
import type { MongoDocument, MongoOptions } from './options.js'
import { planDocument } from './plan-document.js'

export function prepareMongo(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: MongoOptions,
): { parts: PlanPart[]; scope: ReadScope } {
  checkNarrowing(options, ['lockedFilters'], 'Use lockedFilters, or a $match of your own.')
  return prepare(filters, columns, options, (plan, scope) => planDocument(plan, scope, options))
}

/**
 * Compiles filters to a document for `find` or `$match`. It throws a `FilterError` for a condition
 * that is invalid, needs a missing time zone, or that MongoDB cannot express.
 */
export function toMongo<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options?: CheckedBackEnd<MongoOptions, TColumns, GivenLists<TLocked>>,
): MongoDocument
export function toMongo(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: MongoOptions = {},
): MongoDocument {
  const { parts, scope } = prepareMongo(filters, columns, options)
  return planDocument(wholePlan(parts), scope, options)
}
