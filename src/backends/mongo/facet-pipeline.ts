import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import { idAlong } from '../../columns/column-path.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import type { FiltersInput } from '../../model/filters.js'
import type { Plan } from '../../model/plan.js'
import { otherParts, type PlanPart, partsAround, plansAlong, wholePlan } from '../../plan/lower.js'
import type { CheckedBackEnd, GivenLists } from '../checked-options.js'
import { type CountCap, countCap, type FacetOptions, someFacetPaths } from '../facets.js'
import { optionsInside } from '../prepare.js'
import type { MongoDocument, MongoOptions } from './options.js'
import { planDocument } from './plan-document.js'
import { eachOf, measuredCell, relatedRows } from './related.js'
import { optionTexts, type StoredField, storedField } from './stored-field.js'
import { prepareMongo } from './to-mongo.js'

const LONGEST_SLICE = 2 ** 31 - 1

const isNumber = (path: ColumnConfig[]): boolean => path.at(-1)!.type === 'number'

/** Bounds come from all rows, but not from those that a lock hides. */
function partsFor(path: ColumnConfig[], parts: readonly PlanPart[]): PlanPart[] {
  const { id } = path[0]!
  if (isNumber(path)) return parts.filter((part) => part.isLocked)
  return path.length > 1 ? partsAround(parts, id).outer : otherParts(parts, id)
}

function boundStages(id: string, min: unknown, max: unknown): MongoDocument[] {
  return [
    { $group: { _id: null, min: { $min: min }, max: { $max: max } } },
    { $project: { _id: 0, facet: { $literal: id }, min: 1, max: 1 } },
  ]
}

/** A row's distinct options or numbers in a column inside related ones. `plans` narrow the rows at each step. */
function valuesAlong(
  [column, ...rest]: ColumnConfig[],
  [plan, ...plans]: Plan[],
  scope: ReadScope,
  options: MongoOptions,
): unknown {
  const stored = storedField(column!, options)
  if (!plan)
    return column!.type === 'number' ? [measuredCell(stored, scope)] : optionsOrBlank(stored)
  const [inside, innerOptions] = [scopeInside(scope, column!.id), optionsInside(options, column!)]
  const rows = relatedRows(stored, planDocument(plan, inside, innerOptions))
  const input = eachOf(rows, valuesAlong(rest, plans, inside, innerOptions))
  return { $reduce: { input, initialValue: [], in: { $setUnion: ['$$value', '$$this'] } } }
}

function optionsOrBlank(stored: StoredField): unknown {
  const hasAny = { $gt: [{ $size: '$$options' }, 0] }
  return {
    $let: { vars: { options: optionTexts(stored) }, in: { $cond: [hasAny, '$$options', ['']] } },
  }
}

function countStages(id: string, values: unknown, { always, limit }: CountCap): MongoDocument[] {
  return [
    { $project: { value: values } },
    { $unwind: '$value' },
    { $group: { _id: '$value', count: { $sum: 1 } } },
    { $addFields: { isNamed: { $in: ['$_id', { $literal: always }] } } },
    { $sort: { isNamed: -1, count: -1, _id: 1 } },
    {
      $group: { _id: null, max: { $sum: 1 }, kept: { $push: { value: '$_id', count: '$count' } } },
    },
    { $project: { max: 1, kept: { $slice: ['$kept', Math.min(limit, LONGEST_SLICE)] } } },
    { $unwind: '$kept' },
    {
      $project: {
        _id: 0,
        facet: { $literal: id },
        value: '$kept.value',
        count: '$kept.count',
        max: 1,
      },
    },
  ]
}

/** With no row to count, a column must still say that its counts are known, and zero. */
function rowsOf(path: ColumnConfig[], branch: string): unknown {
  if (isNumber(path)) return branch
  const zero = { $literal: [{ facet: idAlong(path), value: '', count: 0, max: 1 }] }
  return { $cond: [{ $gt: [{ $size: branch }, 0] }, branch, zero] }
}

/**
 * One aggregation pipeline for the cross-filtered option counts and the bounds of number columns.
 * Pass its documents to `readFacets`.
 */
export function toMongoFacets<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
  const TFacets extends readonly string[] = readonly string[],
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options?: CheckedBackEnd<MongoOptions & FacetOptions, TColumns, GivenLists<TLocked, TFacets>>,
): MongoDocument[]
export function toMongoFacets(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: MongoOptions & FacetOptions = {},
): MongoDocument[] {
  const { parts, scope } = prepareMongo(filters, columns, options)
  const counted = someFacetPaths(options, scope)
  const matching = (plan: Plan): MongoDocument => ({ $match: planDocument(plan, scope, options) })
  // Only a stage before `$facet` can use an index, and it runs once for all columns.
  const under = counted.map((path) => new Set(partsFor(path, parts)))
  const shared = parts.filter((part) => under.every((own) => own.has(part)))
  const unshared = parts.filter((part) => !shared.includes(part))

  function branchOf(path: ColumnConfig[]): MongoDocument[] {
    const id = idAlong(path)
    const [, ...innerPlans] = plansAlong(
      isNumber(path) ? [] : parts,
      path.map((column) => column.id),
    )
    const values = valuesAlong(path, innerPlans, scope, options)
    if (isNumber(path)) return boundStages(id, { $min: values }, { $max: values })
    const own = partsFor(path, parts).filter((part) => unshared.includes(part))
    return [matching(wholePlan(own)), ...countStages(id, values, countCap(options, parts, path))]
  }
  return [
    matching(wholePlan(shared)),
    { $facet: Object.fromEntries(counted.map((path, index) => [`f${index}`, branchOf(path)])) },
    {
      $project: {
        row: { $concatArrays: counted.map((path, index) => rowsOf(path, `$f${index}`)) },
      },
    },
    { $unwind: '$row' },
    { $replaceRoot: { newRoot: '$row' } },
  ]
}
