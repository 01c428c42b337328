import { excerpt, Problem } from '../../model/problem.js'
import { isBlank } from '../../values/fold.js'
import { checkLimit, checkSize, type FilterLimits } from '../limits.js'
import { looksLikeJSON, readJSON } from '../read-json.js'
import { fieldNamed, type RequestFields } from '../request/request-fields.js'
import { DEFAULT_PAGE_SIZE } from './exchange.js'
import { readSort, type SortKey } from './sort-text.js'

/** What a request may ask for. */
export interface Allowance {
  maxPageSize: number
  maxOffset: number
  sortable: readonly string[]
  remoteOptions: readonly string[]
  limits: FilterLimits
}

export interface Slice {
  limit: number
  offset: number
}

export interface PageQuestion extends Slice {
  sort: SortKey[]
  wantsCounts: boolean
}

export interface OptionQuestion extends Slice {
  columnId: string
  search: string
  values?: string[]
}

const OPTIONS_IN_PAGE = 50

function numberIn(
  fields: RequestFields,
  name: string,
  min: number,
  limit: number,
): number | undefined {
  const value = fieldNamed(fields, name)
  if (isBlank(value)) return undefined
  const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value
  const isWhole = typeof number === 'number' && Number.isSafeInteger(number)
  if (isWhole && number >= min && number <= limit) return number
  throw new Problem('notInRange', { name, value: excerpt(value), min, limit })
}

function notText(name: string, value: unknown): Problem {
  return new Problem('notText', { column: name, value: excerpt(value) })
}

function textIn(fields: RequestFields, name: string, limits: FilterLimits): string {
  const value = fieldNamed(fields, name) ?? ''
  if (typeof value !== 'string') throw notText(name, value)
  checkSize(value, limits)
  return value
}

function wantsCounts(fields: RequestFields): boolean {
  const value = fieldNamed(fields, 'counts')
  if (value === false || value === 'false') return false
  if (value === true || value === 'true' || isBlank(value)) return true
  throw new Problem('notBoolean', { column: 'counts', value: excerpt(value) })
}

/** A URL holds the list as JSON. */
function valuesIn(fields: RequestFields, limits: FilterLimits): string[] | undefined {
  const given = fieldNamed(fields, 'values')
  if (isBlank(given)) return undefined
  checkSize(given, limits)
  const list =
    typeof given === 'string' && looksLikeJSON(given) ? readJSON(given.trim(), limits) : given
  const values: unknown[] = [list].flat()
  checkLimit(limits, 'values', values.length)
  return values.map((value) => {
    if (typeof value !== 'string') throw notText('values', value)
    return value
  })
}

function pageSizeIn(fields: RequestFields, usual: number, { maxPageSize }: Allowance): number {
  return numberIn(fields, 'pageSize', 1, maxPageSize) ?? Math.min(usual, maxPageSize)
}

function pageQuestion(fields: RequestFields, allowance: Allowance): PageQuestion {
  const { maxOffset, sortable, limits } = allowance
  const limit = pageSizeIn(fields, DEFAULT_PAGE_SIZE, allowance)
  const page = numberIn(fields, 'page', 1, Math.floor(maxOffset / limit) + 1) ?? 1
  const sort = readSort(textIn(fields, 'sort', limits))
  const refused = sort.find(({ id }) => !sortable.includes(id))
  if (refused) throw new Problem('notSortable', { column: excerpt(refused.id) }, 'unknown-column')
  return { limit, offset: (page - 1) * limit, sort, wantsCounts: wantsCounts(fields) }
}

/** What a request asks for, besides its filters. Throws a `Problem` if that is not allowed. */
export function questionIn(
  fields: RequestFields,
  allowance: Allowance,
): PageQuestion | OptionQuestion {
  const { maxOffset, remoteOptions, limits } = allowance
  const columnId = textIn(fields, 'optionsOf', limits)
  if (columnId === '') return pageQuestion(fields, allowance)
  if (!remoteOptions.includes(columnId))
    throw new Problem('noOptionSearch', { column: excerpt(columnId) }, 'unknown-column')
  const values = valuesIn(fields, limits)
  return {
    columnId,
    search: textIn(fields, 'search', limits),
    values,
    limit: values?.length ?? pageSizeIn(fields, OPTIONS_IN_PAGE, allowance),
    offset: numberIn(fields, 'cursor', 0, maxOffset) ?? 0,
  }
}
