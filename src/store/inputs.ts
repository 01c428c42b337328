import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { hasOptions } from '../columns/settings.js'
import { type ColumnarIndex, columnarIndex } from '../engine/columnar-index.js'
import { indexColumn } from '../engine/indexed-column.js'
import { boundedCache } from '../model/bounded-cache.js'
import { lastResult, stableValue } from '../model/memo.js'
import { sameItems } from '../model/same-value.js'
import { type FilterSettings, localeOf } from '../values/context.js'
import { weekStartOf } from '../values/week-start.js'
import { runtimeTimeZone } from '../values/zone.js'
import { inferOptions } from './inferred-options.js'
import type { ColumnSource } from './live-column.js'
import { sameColumn } from './same-column.js'
import { checkOptions, type FilterOptions, type FilterStrategy } from './store-options.js'

/** The options in a stable form: a part changes identity only when its meaning does. */
export interface Inputs<TData> extends ColumnSource {
  strategy: FilterStrategy
  data: readonly TData[]
  /** With the late options laid over them. */
  configs: readonly ColumnConfig<TData>[]
  context: FilterSettings
  scope: ReadScope
  index: ColumnarIndex<TData> | undefined
}

export function inputReader<TData>(): (options: FilterOptions<TData>) => Inputs<TData> {
  type Configs = readonly ColumnConfig<TData>[]
  const stableData = stableValue<readonly TData[]>(sameItems)
  const stableOptions = stableValue<Map<string, readonly ColumnOption[] | undefined>>()
  const stableFaceted = stableValue<ColumnSource['faceted']>()
  const contexts = lastResult<FilterSettings>()
  const comparisons = lastResult<void>()
  const merges = lastResult<Pick<Inputs<TData>, 'configs' | 'scope'>>()
  const readings = lastResult<Pick<Inputs<TData>, 'index' | 'inferredOptions'>>()
  let base: Configs = []
  let baseData: readonly TData[]

  return (options) => {
    checkOptions(options)
    const { strategy = 'client', columnsConfig, now, timeZone, weekStartsOn, locale } = options
    const data = stableData(options.data ?? [])
    const context = contexts([now?.valueOf(), timeZone, weekStartsOn, locale], () => ({
      timeZone: timeZone ?? runtimeTimeZone(),
      weekStartsOn: weekStartsOn ?? (locale ? weekStartOf(localeOf(locale)) : 1),
      ...(locale && { locale: `${localeOf(locale)}` }),
      ...(now !== undefined && { now }),
    }))
    comparisons([columnsConfig, data], () => {
      // Functions that agreed on the old rows may differ on the new ones.
      const isSame = (a: ColumnConfig, b: ColumnConfig): boolean =>
        a === b || (data === baseData && sameColumn(a, b, data))
      if (!sameItems(base, columnsConfig, isSame)) base = columnsConfig
      baseData = data
    })
    const lateOptions = stableOptions(new Map(Object.entries(options.options ?? {})))
    const merged = merges([base, lateOptions, context], () => {
      const configs = base.map((config) => ({
        ...config,
        options: lateOptions.get(config.id) ?? config.options,
      }))
      return { configs, scope: scopeOf(configs, context) }
    })
    const reading = readings([strategy, data, base, context.timeZone, context.locale], () => {
      const indexed = new Map(
        merged.configs.map((column) => [
          column.id,
          indexColumn(data, column, merged.scope.context),
        ]),
      )
      const index = columnarIndex(data, (id) => indexed.get(id)!)
      const inferred = boundedCache<string, readonly ColumnOption[]>(Infinity)
      return {
        index: strategy === 'client' ? index : undefined,
        inferredOptions: (column) =>
          inferred(column.id, () =>
            hasOptions(column)
              ? inferOptions(
                  index
                    .columnOf(column.id)
                    .cells()
                    .samples!.map((row) => data[row]),
                  column,
                  context.locale,
                )
              : [],
          ),
      }
    })
    const faceted = stableFaceted(new Map(Object.entries(options.faceted ?? {})))
    return { strategy, data, context, faceted, ...merged, ...reading }
  }
}
