import { excerpt, Problem } from '../../model/problem.js'
import { isBlank } from '../../values/fold.js'
import { checkLimit, checkSize, type FilterLimits } from '../limits.js'
import { looksLikeJSON, readJSON } from '../read-json.js'
import { fieldNamed, type RequestFields } from '../request/request-fields.js'
import { DEFAULT_PAGE_SIZE, type TableParams } from './exchange.js'
import { readSort, type SortKey, writeSort } from './sort-text.js'

/** What a request may ask for. */
export interface Allowance {
  maxPageSize: number
  maxOffset: number
  sortable: readonly string[]
  /** Gives today's name for one in an old link. */
  currentId(name: string): string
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
  /** Empty for the first page by cursor. Nothing for a page by its number. */
  cursor?: string
  describe?: TableParams['describe']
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
export function listIn(
  fields: RequestFields,
  name: string,
  limits: FilterLimits,
): unknown[] | undefined {
  const given = fieldNamed(fields, name)
  if (isBlank(given)) return undefined
  checkSize(given, limits)
  const list =
    typeof given === 'string' && looksLikeJSON(given) ? readJSON(given.trim(), limits) : given
  const values: unknown[] = [list].flat()
  checkLimit(limits, 'values', values.length)
  return values
}

function valuesIn(fields: RequestFields, limits: FilterLimits): string[] | undefined {
  return listIn(fields, 'values', limits)?.map((value) => {
    if (typeof value !== 'string') throw notText('values', value)
    return value
  })
}

function pageSizeIn(fields: RequestFields, usual: number, { maxPageSize }: Allowance): number {
  return numberIn(fields, 'pageSize', 1, maxPageSize) ?? Math.min(usual, maxPageSize)
}

export function sortIn(
  fields: RequestFields,
  { sortable, currentId, limits }: Allowance,
): SortKey[] {
  const given = readSort(textIn(fields, 'sort', limits))
  // A column may be there under both its names.
  const sort = readSort(writeSort(given.map(({ id, desc }) => ({ id: currentId(id), desc }))))
  const refused = sort.find(({ id }) => !sortable.includes(id))
  if (refused) throw new Problem('notSortable', { column: excerpt(refused.id) }, 'unknown-column')
  return sort
}

function pageQuestion(fields: RequestFields, allowance: Allowance): PageQuestion {
  const { maxOffset, limits } = allowance
  const limit = pageSizeIn(fields, DEFAULT_PAGE_SIZE, allowance)
  const cursor = fields.has('cursor') ? textIn(fields, 'cursor', limits) : undefined
  const lastPage = cursor === undefined ? Math.floor(maxOffset / limit) + 1 : 1
  const page = numberIn(fields, 'page', 1, lastPage) ?? 1
  const describe = fieldNamed(fields, 'describe')
  return {
    limit,
    offset: (page - 1) * limit,
    sort: sortIn(fields, allowance),
    wantsCounts: wantsCounts(fields),
    cursor,
    describe: describe === 'table' || describe === 'columns' ? describe : undefined,
  }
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
