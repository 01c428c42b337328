import { optionSources } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { hasDates } from '../../columns/settings.js'
import { type IndexedColumn, indexColumn } from '../../engine/indexed-column.js'
import { attempt } from '../../model/attempt.js'
import type { Primitive } from '../../model/plan.js'
import { keepIfEqual, sameEntries, sameValue } from '../../model/same-value.js'
import { type FilterSettings, resolveContext } from '../../values/context.js'
import { type InferredOptions, inferOptions } from './inferred-options.js'

/** One column over the rows. Each part keeps its identity until its meaning changes. */
export interface TableColumn {
  /** A copy, since the app may change its own. */
  given: ColumnConfig
  lateOptions: readonly ColumnOption[] | undefined
  context: FilterSettings
  config: ColumnConfig
  indexed: IndexedColumn
  inferred: InferredOptions
}

export interface ColumnSource {
  rows: readonly unknown[]
  /** Whether they are the rows of the last reading, in the same order. */
  areSameRows: boolean
  /** Whether a row of the last reading still has the same cells. In a new array it may not, but for `immutableRows`. */
  isTrusted: boolean
  /** Those that may not be as they were at the last reading. */
  changedRows(): readonly unknown[]
  /** How many rows of the last reading have gone. */
  countLostRows(): number
  context: FilterSettings
  /** The primitives whose verdicts are on show. */
  inUse(): readonly Primitive[]
}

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
  last: TableColumn,
  { rows, areSameRows, isTrusted, changedRows }: ColumnSource,
): ColumnConfig {
  const config = { ...given }
  for (const name of ['accessor', 'transformOptionFn', 'orderFn'] as const) {
    const wasCompared = given[name] === last.given[name]
    function inputs(): readonly unknown[] {
      // An order is of pairs, so a new option must be compared with the old ones.
      const needsAll = !wasCompared || (name === 'orderFn' && !(areSameRows && isTrusted))
      const tested = needsAll ? rows : changedRows()
      return name === 'accessor' ? tested : optionSources(tested, given)
    }
    if (given[name] && agree(last.config[name], given[name], inputs))
      Object.assign(config, { [name]: last.config[name] })
  }
  return config
}

/** All that the index depends on, the accessor aside. A name, an icon, an editor or a loader is not among it. */
function cellSettings(config: ColumnConfig, { timeZone }: FilterSettings): unknown[] {
  const { type, customType, extraOperators, cells, transformOptionFn, caseSensitive } = config
  const zone = hasDates(config) ? timeZone : undefined
  return [type, customType, extraOperators, cells, transformOptionFn, caseSensitive, zone]
}

/** `last` is the same column at the last reading, if anything that it knows can still be of use. */
export function readColumn(
  given: ColumnConfig,
  lateOptions: readonly ColumnOption[] | undefined,
  source: ColumnSource,
  last: TableColumn | undefined,
): TableColumn {
  const { rows, areSameRows, isTrusted, countLostRows, context } = source
  const isAsItWas =
    areSameRows &&
    isTrusted &&
    last?.context === context &&
    last.lateOptions === lateOptions &&
    sameEntries(last.given, given)
  if (isAsItWas) return last

  // Where every cell is to be compared and the index made anew, the last readers would save nothing.
  const settings = last && (areSameRows || isTrusted) ? withLastReaders(given, last, source) : given
  // A spread that adds a key gives each result its own hidden class in V8, which slows the reading of every cell.
  const withOptions = Object.assign({}, settings, { options: lateOptions ?? given.options })
  const config = keepIfEqual<ColumnConfig>(last?.config, withOptions)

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

  return { given: { ...given }, lateOptions, context, config, indexed, inferred }
}
