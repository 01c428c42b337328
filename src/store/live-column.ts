import type { SpeltOut } from '../checks/checked.js'
import type { ColumnConfig, ColumnOption, OptionSource } from '../columns/config.js'
import { inOrder, labelComparer } from '../columns/option-order.js'
import { hasCounts, hasDates, hasOptions } from '../columns/settings.js'
import type { Counter } from '../engine/counter.js'
import type { HistogramBin } from '../formats/table/exchange.js'
import type { ColumnDataType } from '../model/filters.js'
import { lazily } from '../model/memo.js'
import { allOf, type Plan } from '../model/plan.js'
import { TextMap, textSet } from '../model/text-map.js'
import { facetPlan, type PlanPart } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'
import type { FilterActions } from './actions.js'

/** Lets `<column.icon />` compile. Programs leave this key out, and also read it as their icon library's type. */
// biome-ignore lint/suspicious/noExplicitAny: no other type holds `undefined` and fits in a `LucideIcon`
export type ComponentIcon = SpeltOut<{ icon?: any }>

/** A column's config, with what the data says about it under the current filters. */
export interface Column<
  TData = never,
  TType extends ColumnDataType = ColumnDataType,
  TValue = unknown,
> extends ColumnConfig<TData, TType, TValue> {
  /**
   * Of a related column: the columns of its rows. They count this table's rows, under the other
   * filters and the rest of the `where` of the column's first condition.
   */
  relatedColumns?: readonly Column[]
  /** The given, declared or inferred options. */
  getOptions(): readonly ColumnOption[]
  /** The rows for each option, under every condition but this column's own. */
  getFacetedUniqueValues(): Map<string, number> | undefined
  /** Whether a server counted only the most common options, so that one with no count may still have rows. */
  hasCappedCounts?: boolean
  /** The rows with an empty cell, under the same conditions. */
  getFacetedEmptyCount(): number | undefined
  /** A number column's bounds over all rows; `min` and `max` take precedence. */
  getFacetedMinMaxValues(): [min: number, max: number] | undefined
  /** A number column's values, under every condition but its own: the makings of a histogram. */
  getFacetedNumbers(): Float64Array | undefined
  /** The cells of all rows, as the accessor gives them. Lists are spread, and null is left out. */
  getValues(): OptionSource<TValue>[]
  /** @internal The rows that the counts are taken over, and their plan. Nothing under the server strategy. */
  getFacetedRows(): { rows: unknown[]; plan: Plan } | undefined
  /** @internal A date column's first and last instant over all rows, and its instants under every condition but its own. */
  getTimeline(): { extent: [min: number, max: number]; instants: Float64Array } | undefined
  /** @internal Of a related column: whether it is said or seen to hold one row at most. */
  isToOne?(): boolean
  /** @internal Of a related column: what it was made from. */
  inputs?: ColumnInputs
  /** @internal Of a column of related rows: what sets it apart from an outer one with the same id. */
  innerKey?: string
  /** @internal The histogram that a server sent, in place of the single numbers or instants. */
  bins?: HistogramBin[]
  /** @internal What `useServerTable`'s loader asks. */
  optionsOrigin?: string
  /** @internal */
  source?: ColumnSource
}

/** Lets an integration that is given only the columns find the hook that they are from. */
export interface ColumnSource {
  context: FilterContext
  /** At every depth. */
  rows: readonly unknown[]
  isTree: boolean
  actions: FilterActions
}

export type Facet = ReadonlyMap<string, number> | Record<string, number> | readonly [number, number]

interface OptionSupply {
  get(): readonly ColumnOption[]
  inside(columnId: string): OptionSupply
}

export type InnerFacets = Record<string, Pick<ColumnInputs, 'facet' | 'isCapped'>>

export interface ColumnInputs {
  config: ColumnConfig
  innerKey?: string
  source?: ColumnSource
  /** Default: those of `source`. */
  rows?: () => Iterable<unknown>
  inferred?: OptionSupply
  /** Nothing under the server strategy, where `data` is only a page. */
  index?: Counter
  /** What the app gave for this column under `faceted`. */
  facet?: Facet
  /** The same for the columns of its related rows, by their paths from it. */
  innerFacets?: InnerFacets
  bins?: HistogramBin[]
  isCapped?: boolean
  /** The other columns' conditions. Any of its own among them are passed over, and may be out of date. */
  others: readonly PlanPart[]
}

function countsIn(facet: Facet | undefined): Map<string, number> | undefined {
  if (!facet || Array.isArray(facet)) return undefined
  if (facet instanceof Map) return facet
  const counts = new TextMap(Object.entries(facet))
  return counts.hasStandIns ? counts : new Map(counts)
}

function valuesIn(rows: readonly unknown[], { accessor }: ColumnConfig): OptionSource<unknown>[] {
  const cells = rows.map((row) => accessor(row as never))
  return cells
    .flatMap((cell): unknown => (cell instanceof Set ? [...cell] : cell))
    .filter((value) => value !== null && value !== undefined)
}

/** One page of rows has only some of the options. A server's counts name the rest. */
function withCounted(
  found: readonly ColumnOption[],
  counts: Map<string, number> | undefined,
  config: ColumnConfig,
  locale: string | undefined,
): readonly ColumnOption[] {
  if (!counts || !hasOptions(config) || config.loadOptions) return found
  const known = textSet(['', ...found.map(({ value }) => value)])
  const others = [...counts.keys()].flatMap((value) =>
    known.has(value) ? [] : { value, label: value },
  )
  const byLabel = labelComparer(locale)
  return config.orderFn ? [...found, ...others.sort(byLabel)] : [...found, ...others].sort(byLabel)
}

export function liveColumn({
  config,
  innerKey,
  source,
  rows = () => source?.rows ?? [],
  inferred,
  index,
  facet,
  bins,
  isCapped = false,
  others: parts,
}: ColumnInputs): Column {
  const { id, type } = config
  const others = lazily(() => facetPlan(parts, id))
  const givenCounts = countsIn(facet)
  const numeric = type === 'number' ? index : undefined
  const counts = lazily(
    () => givenCounts ?? (hasCounts(config) ? index?.tally(others(), id) : undefined),
  )
  const live: Omit<Column, keyof ColumnConfig> = {
    ...(innerKey && { innerKey }),
    source,
    bins,
    hasCappedCounts: isCapped,
    getOptions: lazily(() => {
      const options =
        config.options ??
        withCounted(inferred?.get() ?? [], givenCounts, config, source?.context.locale)
      return config.optionOrder
        ? inOrder(options, config.optionOrder, counts, source?.context.locale)
        : options
    }),
    getValues: lazily(() => valuesIn([...rows()], config)),
    getFacetedRows: lazily(() => index && { rows: index.rows(others()), plan: others() }),
    getFacetedUniqueValues: counts,
    getFacetedEmptyCount: lazily(() =>
      givenCounts
        ? givenCounts.get('')
        : index?.count(allOf([others(), { kind: 'empty', columnId: id }])),
    ),
    getFacetedMinMaxValues: lazily(() => {
      const found = () => (Array.isArray(facet) ? facet : numeric?.extent(id))
      const { min = found()?.[0], max = found()?.[1] } = config
      return typeof min === 'number' && typeof max === 'number' && min <= max
        ? [min, max]
        : undefined
    }),
    getFacetedNumbers: lazily(() => numeric?.numbers(others(), id)),
    getTimeline: lazily(() => {
      const extent = hasDates(config) ? index?.extent(id) : undefined
      return extent && { extent, instants: index!.numbers(others(), id) }
    }),
  }
  return Object.assign({}, config, live)
}
