import { type ColumnDataType, SEARCH_ID } from '../model/filters.js'
import { suggest } from '../model/nearest-name.js'
import { typeOf } from './column-types.js'
import type { ColumnConfig } from './config.js'
import { findOperator } from './operators.js'
import { pathAccessor } from './path-accessor.js'
import { checkSettings } from './settings.js'

export type PartialConfig = Partial<ColumnConfig<unknown>> & { type: ColumnDataType }

/** `dueDate`, `due_date` and `due.date` all become "Due date". */
function nameFromId(id: string): string {
  const words = id
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .split(/[\s._-]+/)
    .filter(Boolean)
    .map((word) => (/^\p{Lu}\p{Ll}/u.test(word) ? word.toLowerCase() : word))
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || id
}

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
  const { suggestion } = suggest(unknown, names)
  const fix = suggestion ? `Did you mean "${suggestion}"?` : `Use any of: ${names.join(', ')}.`
  throw new Error(
    `filterbar: column "${id}" lists "${unknown}", which is no ${config.type} operator. ${fix}`,
  )
}

/** Checks a column's settings, and derives what is missing from its id. */
export function completeConfig(config: PartialConfig): ColumnConfig<unknown> {
  const { id, min = -Infinity, max = Infinity } = config
  if (!id)
    throw new Error(`filterbar: a ${config.type} column has no id. Call .id() before .build().`)
  if (id === SEARCH_ID) {
    throw new Error('filterbar: the column id "*" is kept for free-text search. Choose another.')
  }
  if (min > max)
    throw new Error(`filterbar: column "${id}" has min ${min} above max ${max}. Swap them.`)
  checkSettings(config)
  checkOperators(id, config)
  return {
    ...config,
    id,
    displayName: config.displayName ?? nameFromId(id),
    accessor: config.accessor ?? pathAccessor(id),
  }
}
