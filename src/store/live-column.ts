import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { hasCounts, hasOptions } from '../columns/settings.js'
import { type ColumnarIndex, extentOf } from '../engine/columnar-index.js'
import type { ColumnDataType } from '../model/filters.js'
import { lazily } from '../model/memo.js'
import { allOf } from '../model/plan.js'
import { facetPlan, type PlanPart } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'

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
}

export interface ColumnSource {
  /** Nothing under the server strategy, where `data` is only a page. */
  index: ColumnarIndex<unknown> | undefined
  parts: readonly PlanPart[]
  faceted:
    | ReadonlyMap<string, number>
    | Record<string, number>
    | readonly [number, number]
    | undefined
  inferredOptions(): readonly ColumnOption[]
  context: FilterContext
}

const NO_OPTIONS: readonly ColumnOption[] = []

/** Lets an integration that is given only the columns find the hook's zone and week. */
export const columnContexts = new WeakMap<object, FilterContext>()

export function liveColumn<TData>(
  config: ColumnConfig<TData>,
  source: ColumnSource,
): Column<TData> {
  const { id, type } = config
  const { index, faceted } = source
  const others = facetPlan(source.parts, id)
  const givenCounts =
    !faceted || Array.isArray(faceted)
      ? undefined
      : faceted instanceof Map
        ? faceted
        : new Map(Object.entries(faceted))
  const numeric = type === 'number' ? index : undefined
  const column: Column<TData> = {
    ...config,
    getOptions: () =>
      config.options ?? (hasOptions(config) ? source.inferredOptions() : NO_OPTIONS),
    getFacetedUniqueValues: lazily(
      () => givenCounts ?? (hasCounts(config) ? index?.tally(others, id) : undefined),
    ),
    getFacetedEmptyCount: lazily(() =>
      givenCounts
        ? givenCounts.get('')
        : index?.count(allOf([others, { kind: 'empty', columnId: id }])),
    ),
    getFacetedMinMaxValues: lazily(() => {
      const isDeclared = config.min !== undefined && config.max !== undefined
      const measure = (): number[] | undefined =>
        numeric && extentOf(numeric.numbers(allOf([]), id))
      const found = isDeclared ? [] : Array.isArray(faceted) ? faceted : measure()
      const min = config.min ?? found?.[0]
      const max = config.max ?? found?.[1]
      return typeof min === 'number' && typeof max === 'number' && min <= max
        ? [min, max]
        : undefined
    }),
    getFacetedNumbers: lazily(() => numeric?.numbers(others, id)),
  }
  columnContexts.set(column, source.context)
  return column
}
