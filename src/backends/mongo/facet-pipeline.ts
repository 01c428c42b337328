import type { ColumnConfig } from '../../columns/config.js'
import type { FiltersInput } from '../../model/filters.js'
import { complementOf } from '../../model/plan.js'
import { facetPlan, lockedPlan } from '../../plan/lower.js'
import { type FacetOptions, facetColumns } from '../facets.js'
import { planDocument } from './compile.js'
import type { MongoDocument, MongoOptions } from './options.js'
import { optionTexts, storedField } from './stored-field.js'
import { prepareMongo } from './to-mongo.js'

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
  const own = parts.filter((part) => !part.isLocked)
  const counted = facetColumns(options, scope)
  const branches = counted.map((column): MongoDocument[] => {
    const stored = storedField(column, options)
    const facet = { $literal: column.id }
    if (column.type === 'number') {
      return [
        {
          $match: planDocument(
            complementOf({ kind: 'empty', columnId: column.id }),
            scope,
            options,
          ),
        },
        {
          $group: { _id: null, min: { $min: `$${stored.name}` }, max: { $max: `$${stored.name}` } },
        },
        { $project: { _id: 0, facet, min: 1, max: 1 } },
      ]
    }
    return [
      { $match: planDocument(facetPlan(own, column.id), scope, options) },
      { $project: { value: optionTexts(stored) } },
      { $unwind: { path: '$value', preserveNullAndEmptyArrays: true } },
      { $group: { _id: { $ifNull: ['$value', ''] }, count: { $sum: 1 } } },
      { $project: { _id: 0, facet, value: '$_id', count: 1 } },
    ]
  })
  // With no row to count, a column must still say that its counts are known, and zero.
  const zeros = counted.flatMap(({ id, type }) =>
    type === 'number' ? [] : { facet: id, value: '', count: 0 },
  )
  return [
    { $match: planDocument(lockedPlan(parts), scope, options) },
    { $facet: Object.fromEntries(branches.map((branch, index) => [`f${index}`, branch])) },
    {
      $project: {
        row: { $concatArrays: [{ $literal: zeros }, ...branches.map((_, index) => `$f${index}`)] },
      },
    },
    { $unwind: '$row' },
    { $replaceRoot: { newRoot: '$row' } },
  ]
}
