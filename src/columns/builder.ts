import type { LengthUnit } from '../values/time-length.js'
import type { ColumnConfigHelper } from './builder-types.js'
import { checkConfig } from './check-config.js'
import { typeNames } from './column-types.js'
import { completeConfig, type PartialConfig } from './complete-config.js'
import type { ColumnConfig, CustomColumnType } from './config.js'
import { orderingFrom } from './option-order.js'
import { SETTINGS } from './settings.js'

function builderFor(config: PartialConfig): object {
  // A step with no argument switches its setting on, as in `.caseSensitive()`.
  const steps = SETTINGS.map((name) => [
    name,
    (...value: unknown[]) => builderFor({ ...config, [name]: value.length > 0 ? value[0] : true }),
  ])
  const orderFn = (...given: unknown[]): object => builderFor({ ...config, ...orderingFrom(given) })
  const build = (): object => {
    checkConfig(config)
    return completeConfig(config)
  }
  return { ...Object.fromEntries(steps), orderFn, build }
}

/**
 * Gives a builder for each column type, typed by the row.
 *
 * @example
 * const col = createColumnConfigHelper<Issue>()
 * const columnsConfig = [col.text().id('title').build(), col.number().id('estimate').build()] as const
 */
export function createColumnConfigHelper<TData>(): ColumnConfigHelper<TData> {
  const custom = (customType: CustomColumnType): object =>
    builderFor({ type: customType.name, customType })
  // A copy, so that no list of columns can come to hold itself.
  const related = (columns: readonly ColumnConfig[]): object =>
    builderFor({ type: 'related', columns: columns?.slice() })
  return Object.fromEntries([
    ...typeNames.map((type) => [type, () => builderFor({ type })]),
    ['duration', (durationUnit: LengthUnit) => builderFor({ type: 'number', durationUnit })],
    ['custom', custom],
    ['related', related],
  ])
}
