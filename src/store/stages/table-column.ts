import { optionSources } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { hasDates } from '../../columns/settings.js'
import { type IndexedColumn, indexColumn } from '../../engine/indexed-column.js'
import { attempt } from '../../model/attempt.js'
import type { Primitive } from '../../model/plan.js'
import { keepIfEqual, sameValue } from '../../model/same-value.js'
import { type FilterSettings, resolveContext } from '../../values/context.js'
import { type InferredOptions, inferOptions } from './inferred-options.js'

/** One column over the rows. Each part keeps its identity until its meaning changes. */
export interface TableColumn {
  given: ColumnConfig
  config: ColumnConfig
  indexed: IndexedColumn
  inferred: InferredOptions
}

export interface ColumnSource {
  rows: readonly unknown[]
  /**
   * How the rows stand to those of the last reading. In a new array, any cell may have been changed
   * in place, unless the app has promised that a changed row is a new object.
   */
  change: 'none' | 'maybe in place' | 'some replaced'
  /** Those that may not be as they were at the last reading. */
  changedRows(): readonly unknown[]
  context: FilterSettings
  /** The primitives whose verdicts are on show. */
  inUse: readonly Primitive[]
}

/** The same column at the last reading, if anything that it knows can still be of use. */
export type LastColumn = TableColumn & { context: FilterSettings }

type Reader = (input: never, next: never) => unknown

function agree(
  a: Reader | undefined,
  b: Reader | undefined,
  inputs: () => readonly unknown[],
): boolean {
  if (a === b || !a || !b) return a === b
  return (inputs() as never[]).every((input, i, all) => {
    const next = all[i + 1] ?? input
    return sameValue(
      attempt(() => a(input, next)),
      attempt(() => b(input, next)),
    )
  })
}

/**
 * A config built during render has new functions each time, and a closure may have changed. Those
 * that read cells are compared by what they return, and the last ones are kept where they agree.
 */
function withLastReaders(
  given: ColumnConfig,
  last: LastColumn,
  { rows, change, changedRows }: ColumnSource,
): ColumnConfig {
  const config = { ...given }
  for (const name of ['accessor', 'transformOptionFn', 'orderFn'] as const) {
    const wasCompared = given[name] === last.given[name]
    function inputs(): readonly unknown[] {
      // An order is of pairs, so a new option must be compared with the old ones.
      const needsAll = !wasCompared || (name === 'orderFn' && change !== 'none')
      const tested = needsAll ? rows : changedRows()
      return name === 'accessor' ? tested : optionSources(tested, given)
    }
    if (given[name] && agree(last.config[name], given[name], inputs))
      Object.assign(config, { [name]: last.config[name] })
  }
  return config
}

/** All that the index depends on. A name, an icon, an editor or a loader is not among it. */
function cellSettings(config: ColumnConfig, { timeZone }: FilterSettings): unknown[] {
  const { type, customType, extraOperators, accessor, cells, transformOptionFn, caseSensitive } =
    config
  const zone = hasDates(config) ? timeZone : undefined
  return [type, customType, extraOperators, accessor, cells, transformOptionFn, caseSensitive, zone]
}

export function readColumn(
  given: ColumnConfig,
  lateOptions: readonly ColumnOption[] | undefined,
  source: ColumnSource,
  last: LastColumn | undefined,
): TableColumn {
  const { rows, change, context } = source
  const config = keepIfEqual(last?.config, {
    ...(last ? withLastReaders(given, last, source) : given),
    options: lateOptions ?? given.options,
  })

  const inUse = source.inUse.filter(({ columnId }) => columnId === config.id)
  const readsAlike =
    last && sameValue(cellSettings(last.config, last.context), cellSettings(config, context))
  const ordersAlike =
    readsAlike && last.config.orderFn === config.orderFn && last.context.locale === context.locale
  const inherits = change === 'some replaced'

  const keepsIndex = readsAlike && !inherits && (change === 'none' || last.indexed.isCurrent(inUse))
  const cells = readsAlike && inherits ? last.indexed.legacy(inUse) : undefined
  const indexed = keepsIndex
    ? last.indexed
    : indexColumn(rows, config, resolveContext(context), cells)

  const keepsOptions = keepsIndex && ordersAlike && (change === 'none' || last.inferred.isCurrent())
  const options = ordersAlike && inherits ? last.inferred.legacy() : undefined
  const inferred = keepsOptions
    ? last.inferred
    : inferOptions(rows, config, indexed, context.locale, options)

  return { given, config, indexed, inferred }
}
