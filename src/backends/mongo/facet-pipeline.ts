import type { ColumnConfig } from '../../columns/config.js'
import type { FiltersInput } from '../../model/filters.js'
import { complementOf, type Plan } from '../../model/plan.js'
import { otherParts, type PlanPart, wholePlan } from '../../plan/lower.js'
import { type CountCap, countCap, type FacetOptions, facetColumns } from '../facets.js'
import { planDocument } from './compile.js'
import { numberOrNull } from './expressions.js'
import type { MongoDocument, MongoOptions } from './options.js'
import { optionTexts, type StoredField, storedField } from './stored-field.js'
import { prepareMongo } from './to-mongo.js'

const LONGEST_SLICE = 2 ** 31 - 1

/** Bounds come from all rows, but not from those that a lock hides. */
function partsFor(column: ColumnConfig, parts: readonly PlanPart[]): PlanPart[] {
  return column.type === 'number'
    ? parts.filter((part) => part.isLocked)
    : otherParts(parts, column.id)
}

function boundStages({ name, column }: StoredField): MongoDocument[] {
  const number = numberOrNull(`$${name}`)
  return [
    { $group: { _id: null, min: { $min: number }, max: { $max: number } } },
    { $project: { _id: 0, facet: { $literal: column.id }, min: 1, max: 1 } },
  ]
}

function countStages(stored: StoredField, { always, limit }: CountCap): MongoDocument[] {
  return [
    { $project: { value: optionTexts(stored) } },
    { $unwind: { path: '$value', preserveNullAndEmptyArrays: true } },
    { $group: { _id: { $ifNull: ['$value', ''] }, count: { $sum: 1 } } },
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
        facet: { $literal: stored.column.id },
        value: '$kept.value',
        count: '$kept.count',
        max: 1,
      },
    },
  ]
}

/** With no row to count, a column must still say that its counts are known, and zero. */
function rowsOf({ id, type }: ColumnConfig, branch: string): unknown {
  if (type === 'number') return branch
  const zero = { $literal: [{ facet: id, value: '', count: 0, max: 1 }] }
  return { $cond: [{ $gt: [{ $size: branch }, 0] }, branch, zero] }
}

/**
 * One aggregation pipeline for the cross-filtered option counts and the bounds of number columns.
 * Pass its documents to `readFacets`.
 */
export function toMongoFacets(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: MongoOptions & FacetOptions = {},
): MongoDocument[] {
  const { parts, scope } = prepareMongo(filters, columns, options)
  const counted = facetColumns(options, scope)
  const matching = (plan: Plan): MongoDocument => ({ $match: planDocument(plan, scope, options) })
  // Only a stage before `$facet` can use an index, and it runs once for all columns.
  const shared = counted.reduce((common, column) => partsFor(column, common), parts)
  const unshared = parts.filter((part) => !shared.includes(part))

  function branchOf(column: ColumnConfig): MongoDocument[] {
    const stored = storedField(column, options)
    if (column.type === 'number')
      return [
        matching(complementOf({ kind: 'empty', columnId: column.id })),
        ...boundStages(stored),
      ]
    return [
      matching(wholePlan(partsFor(column, unshared))),
      ...countStages(stored, countCap(options, parts, column.id)),
    ]
  }

  return [
    matching(wholePlan(shared)),
    { $facet: Object.fromEntries(counted.map((column, index) => [`f${index}`, branchOf(column)])) },
    {
      $project: {
        row: { $concatArrays: counted.map((column, index) => rowsOf(column, `$f${index}`)) },
      },
    },
    { $unwind: '$row' },
    { $replaceRoot: { newRoot: '$row' } },
  ]
}
