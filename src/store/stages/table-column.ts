import { optionSources } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { hasDates } from '../../columns/settings.js'
import { type IndexedColumn, indexColumn } from '../../engine/indexed-column.js'
import { attempt } from '../../model/attempt.js'
import { lazily } from '../../model/memo.js'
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
  /** The same rows came in a new array, so any of their cells may have been changed in place. */
  isNewArray: boolean
  context: FilterSettings
  /** The primitives whose verdicts are on show. */
  inUse: readonly Primitive[]
}

/** The same column at the last reading, if that was of the same rows. */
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
  { rows, isNewArray }: ColumnSource,
): ColumnConfig {
  const sources = lazily(() => optionSources(rows, given))
  const inputs = { accessor: () => rows, transformOptionFn: sources, orderFn: sources }
  const config = { ...given }
  for (const name of ['accessor', 'transformOptionFn', 'orderFn'] as const) {
    const wasCompared = given[name] === last.given[name] && !isNewArray
    if (given[name] && (wasCompared || agree(last.config[name], given[name], inputs[name])))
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
  const { rows, isNewArray, context, inUse } = source
  const config = keepIfEqual(last?.config, {
    ...(last ? withLastReaders(given, last, source) : given),
    options: lateOptions ?? given.options,
  })

  const keepsIndex =
    last &&
    sameValue(cellSettings(last.config, last.context), cellSettings(config, context)) &&
    (!isNewArray || last.indexed.isCurrent(inUse.filter(({ columnId }) => columnId === config.id)))
  const indexed = keepsIndex ? last.indexed : indexColumn(rows, config, resolveContext(context))

  const keepsOptions =
    keepsIndex &&
    last.config.orderFn === config.orderFn &&
    last.context.locale === context.locale &&
    (!isNewArray || last.inferred.isCurrent())
  const inferred = keepsOptions
    ? last.inferred
    : inferOptions(rows, config, indexed, context.locale)

  return { given, config, indexed, inferred }
}
