import { SEARCH_ID } from '../model/filters.js'
import { didYouMean } from '../model/nearest-name.js'
import { MILLISECONDS } from '../values/time-length.js'
import { checkCells } from './cells/check-cells.js'
import { checkColumns } from './column-set.js'
import { typeOf } from './column-types.js'
import type { PartialConfig } from './complete-config.js'
import { MEASURED_TYPES } from './measure.js'
import { findOperator } from './operators.js'
import { checkOrder } from './option-order.js'
import { checkSettings, isRelated } from './settings.js'

function checkOperators(id: string, config: PartialConfig): void {
  if (config.operators?.length === 0) {
    throw new Error(`filterbar: column "${id}" allows no operators. List at least one.`)
  }
  const all = typeOf(config).operators
  const twice = all.find((operator) => findOperator(config, operator.name) !== operator)
  if (twice)
    throw new Error(
      `filterbar: column "${id}" has two operators called "${twice.name}". Rename the custom one.`,
    )
  const unknown = config.operators?.find((name) => !findOperator(config, name))
  if (unknown === undefined) return
  const names = all.map((operator) => operator.name)
  const fix = didYouMean(unknown, names) ?? `Use any of: ${names.join(', ')}.`
  throw new Error(
    `filterbar: column "${id}" lists "${unknown}", which is no ${config.type} operator. ${fix}`,
  )
}

function checkRelated(id: string, { columns, aggregates = [] }: PartialConfig): void {
  const mistake = (cause: string): Error => new Error(`filterbar: column "${id}" ${cause}`)
  if (!Array.isArray(columns)) throw mistake('is related, and needs the columns of its rows.')
  checkColumns(columns)
  const waiting = columns.find((column) => typeOf(column).operators.some(({ isAsync }) => isAsync))
  if (waiting) throw mistake(`has an async operator on "${waiting.id}". Related rows take none.`)
  const unknown = aggregates.find((name) => !Object.hasOwn(MEASURED_TYPES, name))
  if (unknown) throw mistake(`has the aggregate "${unknown}". Use count, sum, avg, min or max.`)
}

/** Throws for settings that could not work, naming the fix. */
export function checkConfig(config: PartialConfig): void {
  const { id, min = -Infinity, max = Infinity } = config
  if (!id)
    throw new Error(`filterbar: a ${config.type} column has no id. Call .id() before .build().`)
  if (id === SEARCH_ID) {
    throw new Error('filterbar: the column id "*" is kept for free-text search. Choose another.')
  }
  if (min > max)
    throw new Error(`filterbar: column "${id}" has min ${min} above max ${max}. Swap them.`)
  const { durationUnit, fiscalYearStart: month = 1 } = config
  if ('durationUnit' in config && !Object.hasOwn(MILLISECONDS, `${durationUnit}`))
    throw new Error(
      `filterbar: the duration "${id}" needs the unit of its cells: ms, s, min, h or d.`,
    )
  if (!/^([1-9]|1[0-2])$/.test(`${month}`))
    throw new Error(
      `filterbar: column "${id}" has fiscalYearStart ${month}. Use 1 (January) to 12.`,
    )
  checkSettings(config)
  checkCells(id, config.type, config.cells)
  checkOrder(id, config.optionOrder)
  checkOperators(id, config)
  if (isRelated(config)) checkRelated(id, config)
}
