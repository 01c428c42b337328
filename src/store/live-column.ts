import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { hasCounts } from '../columns/settings.js'
import type { ColumnarIndex } from '../engine/columnar-index.js'
import type { ColumnDataType } from '../model/filters.js'
import { lazily } from '../model/memo.js'
import { allOf } from '../model/plan.js'
import { type PlanPart, wholePlan } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'
import type { InferredOptions } from './stages/inferred-options.js'

/** A column's config, with what the data says about it under the current filters. */
export interface Column<
  TData = never,
  TType extends ColumnDataType = ColumnDataType,
  TValue = unknown,
> extends ColumnConfig<TData, TType, TValue> {
  /** The given, declared or inferred options. */
  getOptions(): readonly ColumnOption[]
  /** The rows for each option, under every condition but this column's own. */
  getFacetedUniqueValues(): Map<string, number> | undefined
  /** The rows with an empty cell, under the same conditions. */
  getFacetedEmptyCount(): number | undefined
  /** A number column's bounds over all rows; `min` and `max` take precedence. */
  getFacetedMinMaxValues(): [min: number, max: number] | undefined
  /** A number column's values, under every condition but its own: the makings of a histogram. */
  getFacetedNumbers(): Float64Array | undefined
  /** @internal Lets an integration that is given only the columns find the hook's zone and week. */
  context?: FilterContext
}

export type Facet = ReadonlyMap<string, number> | Record<string, number> | readonly [number, number]

export interface ColumnInputs {
  config: ColumnConfig
  context: FilterContext
  inferred?: Pick<InferredOptions, 'get'>
  /** Nothing under the server strategy, where `data` is only a page. */
  index?: ColumnarIndex<unknown>
  /** What the app gave for this column under `faceted`. */
  facet?: Facet
  /** Every condition but the column's own. */
  others: readonly PlanPart[]
}

function countsIn(facet: Facet | undefined): Map<string, number> | undefined {
  if (!facet || Array.isArray(facet)) return undefined
  return facet instanceof Map ? facet : new Map(Object.entries(facet))
}

export function liveColumn({
  config,
  context,
  inferred,
  index,
  facet,
  others: parts,
}: ColumnInputs): Column {
  const { id, type } = config
  const others = wholePlan(parts)
  const givenCounts = countsIn(facet)
  const numeric = type === 'number' ? index : undefined
  return {
    ...config,
    context,
    getOptions: () => config.options ?? inferred?.get() ?? [],
    getFacetedUniqueValues: lazily(
      () => givenCounts ?? (hasCounts(config) ? index?.tally(others, id) : undefined),
    ),
    getFacetedEmptyCount: lazily(() =>
      givenCounts
        ? givenCounts.get('')
        : index?.count(allOf([others, { kind: 'empty', columnId: id }])),
    ),
    getFacetedMinMaxValues: lazily(() => {
      const found = () => (Array.isArray(facet) ? facet : numeric?.extent(id))
      const { min = found()?.[0], max = found()?.[1] } = config
      return typeof min === 'number' && typeof max === 'number' && min <= max
        ? [min, max]
        : undefined
    }),
    getFacetedNumbers: lazily(() => numeric?.numbers(others, id)),
  }
}
