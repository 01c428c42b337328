import type { ColumnConfig } from '../columns/config.js'
import type { FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { excerpt, Problem } from '../model/problem.js'
import { type FilterContext, refuseMissingZone } from '../values/context.js'
import { isBlank } from '../values/fold.js'
import { isTimeZone } from '../values/zone.js'
import { type FilterLimits, limitsOf } from './limits.js'
import { type ParseOptions, readInput } from './parse-filters.js'
import { typedReader } from './query/typed/typed-reader.js'
import type { ParsedFilters } from './read-tree.js'
import { refusal } from './refusal.js'
import { jsonResponse } from './request/json-response.js'
import {
  envelopeOf,
  fieldNamed,
  type RequestFields,
  requestFields,
} from './request/request-fields.js'
import { partsOf } from './request/sources.js'

/** A search of 30 words in 10 columns. */
const DEFAULT_ROUTE_WORK = 300

/** A route bounds a request's work, even where its options do not. */
export function routeLimitsOf(options: ParseOptions): FilterLimits {
  return { ...limitsOf(options), work: options.limits?.work ?? DEFAULT_ROUTE_WORK }
}

/** The settings of `readFilterRequest`. The zone and week start are used if the request has none. */
export interface ReadRequestOptions extends ParseOptions {
  /** The URL parameter or body key. Default: `filters`. */
  key?: string
  /** For a route that changes rows: refuses what is unfinished or switched off, and no conditions at all. */
  strict?: boolean
  /** With `strict`: accepts no conditions, which means every row. */
  allowAll?: boolean
}

/** Either the filters with their context, or the 400 response that lists what is wrong. */
export type FilterRequestResult =
  | { ok: true; filters: FiltersState; context: FilterContext }
  | { ok: false; issues: FilterIssue[]; response: Response }

function contextOf(
  fields: RequestFields,
  { now, locale, variables, ...defaults }: ParseOptions,
): FilterContext {
  const [zone, weekday] = ['timeZone', 'weekStartsOn'].map((name) => {
    const value = fieldNamed(fields, name)
    return isBlank(value) ? undefined : excerpt(value)
  })
  if (zone && !isTimeZone(zone)) throw new Problem('unknownTimeZone', { value: zone })
  if (weekday && !/^[0-6]$/.test(weekday))
    throw new Problem('notWeekday', { column: 'weekStartsOn', value: weekday })
  const context = {
    now,
    locale,
    variables,
    timeZone: zone ?? defaults.timeZone,
    weekStartsOn: weekday ? +weekday : defaults.weekStartsOn,
  }
  return Object.fromEntries(Object.entries(context).filter(([, value]) => value !== undefined))
}

/** Throws a `Problem` where the request as a whole cannot be read. */
export async function openRequest(
  source: unknown,
  key: string,
  columns: readonly ColumnConfig[],
  options: ReadRequestOptions,
): Promise<ParsedFilters & { context: FilterContext; fields: RequestFields }> {
  const limits = routeLimitsOf(options)
  const fields = requestFields(await partsOf(await source, key, limits), key)
  const context = contextOf(fields, options)
  const strictness = {
    missingZone: refuseMissingZone,
    mayBeRounded: true,
    isStrict: options.strict,
    fillsVariables: true,
    readTyped: typedReader(),
  }
  const envelope = envelopeOf(fields, key)
  const { filters, issues } = readInput(
    envelope,
    columns,
    { ...options, ...context, limits },
    strictness,
  )
  const isEverything = filters.length === 0 && issues.length === 0
  if (options.strict && isEverything && options.allowAll !== true) throw new Problem('noConditions')
  return { filters, issues, context, fields }
}

export function badRequest(issues: FilterIssue[]): FilterRequestResult & { ok: false } {
  return { ok: false, issues, response: jsonResponse({ issues }, 400) }
}

/**
 * Reads filters from a request (the web's, Node's, Express's, Fastify's or Hono's), a `URL`,
 * `URLSearchParams`, `FormData`, a body, or a promise of any of these. Any issue refuses the whole
 * request, because leaving a condition out would change the result.
 */
export async function readFilterRequest(
  source: unknown,
  columns: readonly ColumnConfig[],
  { key = 'filters', ...options }: ReadRequestOptions = {},
): Promise<FilterRequestResult> {
  try {
    const { filters, issues, context } = await openRequest(source, key, columns, options)
    return issues.length === 0 ? { ok: true, filters, context } : badRequest(issues)
  } catch (error) {
    return badRequest(refusal(error).issues)
  }
}
