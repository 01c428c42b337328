import type { ColumnConfig } from '../../columns/config.js'
import { hasDates, isRelated } from '../../columns/settings.js'
import { type IndexedColumn, indexColumn } from '../../engine/indexed-column.js'
import { sameValue } from '../../model/same-value.js'
import { type FilterSettings, resolveContext } from '../../values/context.js'
import type { ColumnSource } from './column-source.js'
import { type InferredOptions, inferOptions } from './inferred-options.js'

/** One column over the rows. Each part keeps its identity until its meaning changes. */
export interface TableColumn {
  context: FilterSettings
  config: ColumnConfig
  indexed: IndexedColumn
  inferred: InferredOptions
}

/** All that the index depends on, the accessor aside. A name, an icon, an editor or a loader is not among it. */
function cellSettings(config: ColumnConfig, context: FilterSettings): unknown[] {
  const { type, customType, extraOperators, cells, transformOptionFn, caseSensitive } = config
  const zone = hasDates(config) ? context.timeZone : undefined
  const inner = isRelated(config)
    ? config.columns!.map((one) => [one.id, one.accessor, one.orderFn, cellSettings(one, context)])
    : undefined
  return [type, customType, extraOperators, cells, transformOptionFn, caseSensitive, zone, inner]
}

/** `last` is the same column at the last reading, if anything that it knows can still be of use. */
export function readColumn(
  config: ColumnConfig,
  source: ColumnSource,
  last: TableColumn | undefined,
): TableColumn {
  const { rows, areSameRows, isTrusted, countLostRows, context } = source
  if (areSameRows && isTrusted && last?.context === context && last.config === config) return last

  const inUse = source.inUse().filter(({ columnId }) => columnId === config.id)
  const readsAlike =
    last && sameValue(cellSettings(last.config, last.context), cellSettings(config, context))
  const hasSameAccessor = last?.config.accessor === config.accessor
  const hasSameCells = isTrusted && hasSameAccessor

  const keepsIndex =
    readsAlike && areSameRows && hasSameAccessor && (isTrusted || last.indexed.recheck(inUse))
  const cells =
    readsAlike && !keepsIndex
      ? last.indexed.legacy({ inUse, isTrusted: hasSameCells, countLostRows })
      : undefined
  const indexed = keepsIndex
    ? last.indexed
    : indexColumn(rows, config, resolveContext(context), cells)

  const ordersAlike =
    readsAlike && last.config.orderFn === config.orderFn && last.context.locale === context.locale
  const keepsOptions = keepsIndex && ordersAlike && (isTrusted || last.inferred.recheck())
  const options = ordersAlike && hasSameCells ? last.inferred.legacy() : undefined
  const inferred = keepsOptions
    ? last.inferred
    : inferOptions(rows, config, indexed, context.locale, options)

  return { context, config, indexed, inferred }
}
