import { columnSet } from '../columns/column-set.js'
import type { Operator } from '../columns/column-type.js'
import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { type ColumnarIndex, columnarIndex } from '../engine/columnar-index.js'
import { type ReadScope, scopeOf } from '../formats/read-tree.js'
import { lastResult, lazily, stableValue } from '../model/memo.js'
import { sameItems, sameValue } from '../model/same-value.js'
import { type FilterContext, localeTag } from '../values/context.js'
import { weekStartOf } from '../values/week-start.js'
import { runtimeTimeZone } from '../values/zone.js'
import { inferOptions } from './inferred-options.js'
import type { ColumnSource } from './live-column.js'
import { sameColumn } from './same-column.js'
import { checkOptions, type FilterOptions, type FilterStrategy } from './store-options.js'

/** The context in use, with its defaults filled in. Send it to a server with the filters. */
export interface FilterSettings extends FilterContext {
  timeZone: string
  weekStartsOn: number
}

/** The options in a stable form: a part changes identity only when its meaning does. */
export interface Inputs<TData> {
  strategy: FilterStrategy
  data: readonly TData[]
  /** With the late options laid over them. */
  configs: readonly ColumnConfig<TData>[]
  context: FilterSettings
  scope: ReadScope
  index: ColumnarIndex<TData> | undefined
  createRunner: Operator['createRunner']
  faceted: Map<string, ColumnSource['faceted']>
  inferredOptions: Map<string, () => readonly ColumnOption[]>
}

const NO_ROWS: readonly never[] = []

export function inputReader<TData>(): (options: FilterOptions<TData>) => Inputs<TData> {
  const stableData = stableValue<readonly TData[]>(sameItems)
  const stableGiven = stableValue<FilterContext>(sameValue)
  const stableOptions = stableValue<Map<string, readonly ColumnOption[] | undefined>>(sameValue)
  const stableFaceted = stableValue<Inputs<TData>['faceted']>(sameValue)
  const contexts = lastResult<FilterSettings>()
  const bases = lastResult<readonly ColumnConfig<TData>[]>()
  const merges = lastResult<Pick<Inputs<TData>, 'configs' | 'scope' | 'createRunner'>>()
  const readings = lastResult<Pick<Inputs<TData>, 'index' | 'inferredOptions'>>()
  let previous: { data: readonly TData[]; base: readonly ColumnConfig<TData>[] } | undefined

  function stableConfigs(
    next: readonly ColumnConfig<TData>[],
    data: readonly TData[],
  ): typeof next {
    columnSet(next)
    const old = previous?.base ?? []
    // Functions that agreed on the old rows may differ on the new ones.
    const isSame =
      previous?.data === data
        ? (a: ColumnConfig, b: ColumnConfig) => sameColumn(a, b, data)
        : Object.is
    const base =
      old.length === next.length && old.every((config, i) => isSame(config, next[i]!)) ? old : next
    previous = { data, base }
    return base
  }

  return (options) => {
    if (process.env.NODE_ENV !== 'production') checkOptions(options)
    const { strategy = 'client', columnsConfig, now, timeZone, weekStartsOn, locale } = options
    const data = stableData(options.data ?? NO_ROWS)
    const given = stableGiven({ now, timeZone, weekStartsOn, locale })
    const context = contexts([given], () => ({
      timeZone: timeZone ?? runtimeTimeZone(),
      weekStartsOn: weekStartsOn ?? (locale ? weekStartOf(localeTag(locale)) : 1),
      ...(locale && { locale: localeTag(locale) }),
      ...(now !== undefined && { now }),
    }))
    const base = bases([columnsConfig, data], () => stableConfigs(columnsConfig, data))
    const lateOptions = stableOptions(new Map(Object.entries(options.options ?? {})))
    const merged = merges([base, lateOptions, context], () => {
      const configs = base.map((config) => ({
        ...config,
        options: lateOptions.get(config.id) ?? config.options,
      }))
      const async = configs
        .flatMap((config) => typeOf(config).operators)
        .find((operator) => operator.createRunner)
      return { configs, scope: scopeOf(configs, context), createRunner: async?.createRunner }
    })
    const reading = readings([strategy, data, base, context.timeZone, context.locale], () => {
      const index = columnarIndex(data, merged.scope)
      const infer = (config: ColumnConfig): ColumnOption[] =>
        inferOptions(index.samples(config.id), config, context.locale)
      return {
        index: strategy === 'client' ? index : undefined,
        inferredOptions: new Map(base.map((config) => [config.id, lazily(() => infer(config))])),
      }
    })
    const faceted = stableFaceted(new Map(Object.entries(options.faceted ?? {})))
    return { strategy, data, context, faceted, ...merged, ...reading }
  }
}
