import type { FilterJSONNode } from '../../formats/filter-json.js'
import type { TableParams } from '../../formats/table/exchange.js'

/** Which rows a table has, and in what order, apart from any page. */
export interface RowParams {
  filters: FilterJSONNode[]
  timeZone: string
  weekStartsOn: number
  sort: string
}

/** A relative URL stays relative, so that a server can render the link too. */
export function hrefWith(url: string | URL, params: TableParams): string {
  const [, path, search, hash] = /^([^?#]*)([^#]*)(.*)$/s.exec(String(url))!
  const query = new URLSearchParams(search)
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined)
      query.set(name, typeof value === 'string' ? value : JSON.stringify(value))
  }
  return `${path}?${query}${hash}`
}
