import type { AnyColumns } from '../checks/checked.js'
import type { CheckedFilters } from '../checks/filters.js'
import type { ColumnConfig } from '../columns/config.js'
import type { FiltersInput } from '../model/filters.js'
import type { FilterContext } from '../values/context.js'
import { runtimeTimeZone } from '../values/zone.js'
import { toFilterJSON } from './filter-json.js'
import { checkCarrierOptions } from './narrowing-options.js'
import { toQuery } from './query/write-query.js'

const MAX_URL_LENGTH = 2000

/** The settings of `createFilterRequest`. Others, such as `headers` and `signal`, go to `Request`. */
export interface FilterRequestOptions extends Omit<RequestInit, 'method' | 'body'> {
  /** `auto` is GET, or POST once the URL would pass 2,000 characters. Default: `GET`. */
  method?: 'GET' | 'POST' | 'auto'
  /** The URL parameter or body key. Default: `filters`. */
  key?: string
  /** The shared JSON, or the shorter query text. Default: `json`. */
  format?: 'json' | 'query'
  /** The hook's `context`. Its time zone and week start travel with the filters. */
  context?: FilterContext
}

/** As `fetch` resolves it: against a page's `<base href>` or address, or a worker's address. */
function absoluteUrl(url: string | URL): URL {
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href)
  } catch {
    throw new TypeError(`filterbar: "${url}" is not a URL. Outside a browser it must be absolute.`)
  }
}

/** Builds the request that `readFilterRequest` reads. Parameters already in `url` stay there. */
export function createFilterRequest<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
>(
  url: string | URL,
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options?: FilterRequestOptions,
): Request
export function createFilterRequest(
  url: string | URL,
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  { key = 'filters', format = 'json', context = {}, ...init }: FilterRequestOptions = {},
): Request {
  checkCarrierOptions(init)
  const value = (format === 'json' ? toFilterJSON : toQuery)(filters, columns, context)
  const fields = {
    [key]: value,
    timeZone: context.timeZone ?? runtimeTimeZone(),
    weekStartsOn: context.weekStartsOn ?? 1,
  }
  return requestWith(url, fields, value.length === 0 ? key : undefined, init)
}

/** Puts fields into the URL, or into a JSON body. A URL leaves out the one named `omitted`. */
export function requestWith(
  url: string | URL,
  fields: object,
  omitted: string | undefined,
  { method = 'GET', ...init }: Omit<FilterRequestOptions, 'key' | 'format' | 'context'>,
): Request {
  const target = absoluteUrl(url)
  for (const name of Object.keys(fields)) target.searchParams.delete(name)
  const withFields = new URL(target)
  for (const [name, field] of Object.entries(fields)) {
    if (name === omitted) continue
    withFields.searchParams.set(name, typeof field === 'string' ? field : JSON.stringify(field))
  }
  if (method === 'GET' || (method === 'auto' && withFields.href.length <= MAX_URL_LENGTH)) {
    return new Request(withFields, init)
  }
  const headers = new Headers(init.headers)
  if (!headers.has('content-type')) headers.set('content-type', 'application/json')
  return new Request(target, { ...init, method: 'POST', headers, body: JSON.stringify(fields) })
}
