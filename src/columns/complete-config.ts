import { boundedCache } from '../model/bounded-cache.js'
import type { ColumnDataType } from '../model/filters.js'
import type { ColumnConfig } from './config.js'
import { pathAccessor } from './path-accessor.js'

export type PartialConfig = Partial<ColumnConfig<unknown>> & { type: ColumnDataType }

/** `dueDate`, `due_date` and `due.date` all become "Due date". */
export function nameFromId(id: string): string {
  const words = id
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/[\s._-]+/g, ' ')
    .replace(/ \p{Lu}\p{Ll}/gu, (start) => start.toLowerCase())
  return words.trim().replace(/^./u, (first) => first.toUpperCase()) || id
}

// One function for each path, so that a column built again during render is seen to read the same cells.
const pathAccessors = /* @__PURE__ */ boundedCache<string, (row: unknown) => unknown>(5000)

/** Derives what is missing from the column's id. */
export function completeConfig(config: PartialConfig): ColumnConfig<unknown> {
  const {
    id = '',
    displayName = nameFromId(id),
    accessor = pathAccessors(id, pathAccessor),
  } = config
  return { ...config, id, displayName, accessor }
}
