import { optionSources } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { attempt } from '../../model/attempt.js'
import { keepIfEqual, sameEntries, sameValue } from '../../model/same-value.js'
import type { FilterSettings } from '../../values/context.js'
import type { ColumnSource } from './column-source.js'

/** What the app said of one column, and the config that follows. That keeps its identity until its meaning changes. */
export interface DeclaredColumn {
  /** A copy, since the app may change its own. */
  given: ColumnConfig
  lateOptions: readonly ColumnOption[] | undefined
  context: FilterSettings
  config: ColumnConfig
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
  last: DeclaredColumn,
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

/** `last` is the same column at the last reading, if anything that it knows can still be of use. */
export function declareColumn(
  given: ColumnConfig,
  lateOptions: readonly ColumnOption[] | undefined,
  source: ColumnSource,
  last: DeclaredColumn | undefined,
): DeclaredColumn {
  const { areSameRows, isTrusted, context } = source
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

  return { given: { ...given }, lateOptions, context, config }
}
