import type { ColumnDataType } from '../model/filters.js'
import type { ColumnConfig } from './config.js'
import { pathAccessor } from './path-accessor.js'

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

/** Derives what is missing from the column's id. */
export function completeConfig(config: PartialConfig): ColumnConfig<unknown> {
  const { id = '' } = config
  return {
    ...config,
    id,
    displayName: config.displayName ?? nameFromId(id),
    accessor: config.accessor ?? pathAccessor(id),
  }
}
