import type { FilterLimits } from '../../formats/limits.js'
import { checkWhereAndLocks } from '../../formats/narrowing-options.js'
import type { ColumnSummary } from '../../formats/table/exchange.js'
import { isPlainObject } from '../../model/fields.js'
import { didYouMean } from '../../model/nearest-name.js'
import type { FacetOptions } from '../facets.js'
import type { BackEndOptions } from '../prepare.js'

/** The settings of a table in any database. */
export interface CommonTableOptions extends FacetOptions, Omit<BackEndOptions<never>, 'fields'> {
  /** The name, or names, that tell rows apart and are never NULL. They break ties. Default: `id`. */
  rowKey?: string | readonly string[]
  /** The names that a request may sort by. Default: the columns that hold one value, and `rowKey` if it is in `select`. */
  sortable?: readonly string[]
  /** The sort of a request that has none, such as `-created`. */
  defaultSort?: string
  /** By column id: its options in the order in which they are `declared`, or its text `caseless`. */
  sortOrder?: Readonly<Record<string, 'declared' | 'caseless'>>
  /** By column id: what to work out over all matching rows. A date has only `min` and `max`. */
  summaries?: Readonly<Record<string, readonly (keyof ColumnSummary)[]>>
  /** The number and date columns to count in bins, for the slider and the timeline. */
  histograms?: readonly string[]
  /** Whether a request may ask for the columns, so that its page needs none. Default: true, but not in `queryTable`. */
  sendColumns?: boolean
  /** The columns whose options a request may search. Default: none. */
  remoteOptions?: readonly string[]
  /** Default: 100. */
  maxPageSize?: number
  /** The most rows that may come before a page. Default: 1,000,000. */
  maxOffset?: number
  /** As for `readFilterRequest`. */
  limits?: Partial<FilterLimits>
}

/** What holds for one request, in any database. */
export type CommonScope = Pick<
  CommonTableOptions,
  'lockedFilters' | 'timeZone' | 'weekStartsOn' | 'now' | 'variables'
>

type Selecting = { select: readonly (string | object)[] }

export function rowKeysOf({ rowKey = 'id' }: CommonTableOptions): string[] {
  return [rowKey].flat()
}

export function selectedNames({ select }: Selecting): string[] {
  return [
    ...new Set(select.flatMap((item) => (typeof item === 'string' ? item : Object.keys(item)))),
  ]
}

export const needs = (what: string): Error => new Error(`filterbar: a table needs ${what}.`)

function checkConditions(options: object): void {
  checkWhereAndLocks(options)
  const stray = ['filters', 'filter'].find((key) => Reflect.get(options, key) !== undefined)
  if (stray) throw needs(`its own conditions in lockedFilters or where, and not in ${stray}`)
}

const SCOPE_SHAPE = 'its scope as { where, lockedFilters }'
const SCOPE_KEYS = [
  'where',
  'lockedFilters',
  'timeZone',
  'weekStartsOn',
  'now',
  'variables',
  'fileName',
  'allowAll',
]

/** `ownKeys` are the database's. Any other key, as in `{ org }`, would be ignored, and every tenant's rows given. */
export function checkScope(scope: unknown, ownKeys: readonly string[]): void {
  if (!isPlainObject(scope)) throw needs(SCOPE_SHAPE)
  checkConditions(scope)
  const known = [...SCOPE_KEYS, ...ownKeys]
  const unknown = Object.keys(scope).find((key) => !known.includes(key))
  if (unknown === undefined) return
  const advice = didYouMean(unknown, known) ?? `It takes ${known.join(', ')}.`
  throw new Error(
    `filterbar: a table needs ${SCOPE_SHAPE}, and has no use for "${unknown}". ${advice}`,
  )
}

export function checkCommonOptions(options: CommonTableOptions & Selecting): void {
  if (!Array.isArray(options?.select) || options.select.length === 0)
    throw needs("select, a list of the fields to return, such as ['id', 'title']")
  if (rowKeysOf(options).length === 0) throw needs('rowKey to name a field, to break ties with')
  checkConditions(options)
  if ('joinWhere' in options) throw needs("joinWhere in a request's scope, and not in its options")
  for (const [name, min] of [
    ['maxPageSize', 1],
    ['maxOffset', 0],
  ] as const) {
    const { [name]: limit = min } = options
    if (Number.isSafeInteger(limit) && limit >= min) continue
    throw new RangeError(`filterbar: ${name} is ${limit}. Use a whole number from ${min}.`)
  }
}
