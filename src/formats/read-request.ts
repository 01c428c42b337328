import type { ColumnConfig } from '../columns/config.js'
import { isFields } from '../model/fields.js'
import type { FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { excerpt, Problem } from '../model/problem.js'
import { type FilterContext, refuseMissingZone } from '../values/context.js'
import { isBlank } from '../values/fold.js'
import { isTimeZone } from '../values/zone.js'
import { checkLimit, type FilterLimits } from './limits.js'
import { limitsOf, looksLikeJSON, type ParseOptions, readInput } from './parse-filters.js'
import { readJSON } from './read-json.js'
import type { ParsedFilters } from './read-tree.js'
import { refusal } from './refusal.js'

/** The settings of `readFilterRequest`. The zone and week start are used if the request has none. */
export interface ReadRequestOptions extends ParseOptions {
  /** The URL parameter or body key. Default: `filters`. */
  key?: string
}

/** Either the filters with their context, or the 400 response that lists what is wrong. */
export type FilterRequestResult =
  | { ok: true; filters: FiltersState; context: FilterContext }
  | { ok: false; issues: FilterIssue[]; response: Response }

/** Looks up a named field of the request. */
type Source = (name: string) => unknown

const FILTER_KEYS = /^(and|or|not|rules|groups|field|columnId)$/i

function sourceOf(body: unknown, key: string): Source {
  if (body instanceof URLSearchParams || body instanceof FormData) {
    return (name) => {
      const values = body.getAll(name)
      if (values.length > 1) throw new Problem('repeatedParameter', { value: name }, 'syntax')
      return values[0]
    }
  }
  // A body that is itself a filter must not pass for one that has none.
  const isFilter = (keys: string[]): boolean =>
    keys.includes(key)
      ? key === 'filters' && keys.some((name) => /^(operator|groups)$/.test(name))
      : keys.some((name) => FILTER_KEYS.test(name))
  const fields = isFields(body) && !isFilter(Object.keys(body)) ? body : { [key]: body }
  return (name) => (Object.hasOwn(fields, name) ? fields[name] : undefined)
}

/** Reads a copy, so that the route can still read the body, and stops at the limit. */
async function bodyText(request: Request, limits: FilterLimits): Promise<string> {
  const reader = request.clone().body!.getReader()
  const chunks: BlobPart[] = []
  let bytes = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.length
    checkLimit(limits, 'bytes', bytes)
    chunks.push(chunk.value)
  }
  const body = await new Blob(chunks).arrayBuffer()
  try {
    // Otherwise text in another encoding would be searched for with its letters replaced.
    return new TextDecoder('utf-8', { fatal: true }).decode(body)
  } catch {
    throw new Problem('unreadableBody', {}, 'syntax')
  }
}

async function bodyOf(request: Request, limits: FilterLimits): Promise<unknown> {
  if (request.bodyUsed)
    throw new Error('filterbar: the request body was already read. Pass the parsed body instead.')
  const text = request.body ? await bodyText(request, limits) : ''
  const type = request.headers.get('content-type') ?? ''
  if (!text.trim()) return undefined
  if (looksLikeJSON(text)) return readJSON(text.trim(), limits)
  if (type.includes('x-www-form-urlencoded')) return new URLSearchParams(text)
  throw new Problem('unreadableBody', {}, 'syntax')
}

function contextOf(field: Source, { now, locale, ...defaults }: ParseOptions): FilterContext {
  const [zone, weekday] = [field('timeZone'), field('weekStartsOn')].map((value) =>
    isBlank(value) ? undefined : excerpt(value),
  )
  if (zone && !isTimeZone(zone)) throw new Problem('unknownTimeZone', { value: zone })
  if (weekday && !/^[0-6]$/.test(weekday))
    throw new Problem('notWeekday', { column: 'weekStartsOn', value: weekday })
  const context = {
    now,
    locale,
    timeZone: zone ?? defaults.timeZone,
    weekStartsOn: weekday ? +weekday : defaults.weekStartsOn,
  }
  return Object.fromEntries(Object.entries(context).filter(([, value]) => value !== undefined))
}

const isRequest = (source: unknown): source is Request =>
  isFields(source) && typeof source.clone === 'function' && typeof source.url === 'string'

/**
 * Reads filters from a `Request`, `URLSearchParams`, `FormData` or a parsed body. Any issue refuses
 * the whole request, because leaving a condition out would change the result.
 */
export async function readFilterRequest(
  source: unknown,
  columns: readonly ColumnConfig[],
  { key = 'filters', ...options }: ReadRequestOptions = {},
): Promise<FilterRequestResult> {
  let parsed: ParsedFilters
  let context: FilterContext = {}
  try {
    const parts = isRequest(source)
      ? [await bodyOf(source, limitsOf(options)), new URL(source.url).searchParams]
      : [source]
    const sources = parts.map((part) => sourceOf(part, key))
    const field: Source = (name) =>
      sources.map((read) => read(name)).find((value) => value !== undefined)
    context = contextOf(field, options)
    const input = { filters: field(key), joinOperator: field('joinOperator') }
    parsed = readInput(input, columns, { ...options, ...context }, refuseMissingZone)
  } catch (error) {
    parsed = refusal(error)
  }
  const { filters, issues } = parsed
  if (issues.length === 0) return { ok: true, filters, context }
  return { ok: false, issues, response: Response.json({ issues }, { status: 400 }) }
}
