import { columnPaths, columnsAlong, idAlong } from '../columns/column-path.js'
import type { ColumnConfig } from '../columns/config.js'
import type { ReadScope } from '../columns/read-scope.js'
import { hasCounts } from '../columns/settings.js'
import { SEARCH_ID } from '../model/filters.js'
import { leavesOf, type Plan } from '../model/plan.js'
import { distinct } from '../model/text-map.js'
import { type PlanPart, wholePlan } from '../plan/lower.js'
import type { Faceted } from '../store/store-options.js'
import { mistake } from './prepare.js'
import { isStorable } from './stored-values.js'

/** Which columns to count or measure. */
export interface FacetOptions {
  /** Column ids. One inside a related column is a path, such as `orders.status`. Default: every option, multiOption, boolean and number column. */
  facets?: readonly string[]
  /** The most options to count in one column, besides those that the filters name. Default: 1,000. */
  maxCounts?: number
}

export const hasFacet = (column: ColumnConfig): boolean =>
  hasCounts(column) || column.type === 'number'

/** The path to each column that is to be counted or measured, of which there may be none. */
export function facetPaths(
  { facets }: FacetOptions,
  { columns }: Pick<ReadScope, 'columns'>,
): ColumnConfig[][] {
  if (!facets) return columnPaths(columns.list).filter((path) => hasFacet(path.at(-1)!))
  const paths = facets.map((id) => columnsAlong(id, columns))
  const wrong = paths.map((path) => path.at(-1)!).find((column) => !hasFacet(column))
  if (wrong)
    throw mistake(
      wrong,
      `is of type ${wrong.type}, which has no counts or bounds. Take it out of facets.`,
    )
  return [...new Map(paths.map((path) => [idAlong(path), path])).values()]
}

export function someFacetPaths(
  options: FacetOptions,
  scope: Pick<ReadScope, 'columns'>,
): ColumnConfig[][] {
  const paths = facetPaths(options, scope)
  if (paths.length > 0) return paths
  throw new Error('filterbar: there is no column to count. List one in facets.')
}

/** Which of a column's counts to give: `always`, and then the largest, up to `limit` in all. */
export interface CountCap {
  /** The options that the filters name, and `""` for the empty cells. */
  always: string[]
  limit: number
}

export function maxCountsOf({ maxCounts = 1000 }: FacetOptions): number {
  if (maxCounts >= 0 && (Number.isInteger(maxCounts) || maxCounts === Infinity)) return maxCounts
  throw new RangeError(`filterbar: maxCounts is ${maxCounts}. Use a whole number, or Infinity.`)
}

/** The options of a column that a plan names. `path` is as from `facetPaths`. */
function optionsNamed(plan: Plan, [column, ...rest]: readonly ColumnConfig[]): string[] {
  return leavesOf(plan).flatMap((leaf) => {
    if (leaf.columnId !== column?.id) return []
    if (leaf.kind === 'related') return optionsNamed(leaf.where, rest)
    return leaf.kind === 'in' || leaf.kind === 'overlap' ? leaf.values.map(String) : []
  })
}

export function countCap(
  options: FacetOptions,
  parts: readonly PlanPart[],
  path: readonly ColumnConfig[],
): CountCap {
  const named = optionsNamed(wholePlan(parts), path)
  const always = distinct(['', ...named.filter(isStorable)])
  return { always, limit: maxCountsOf(options) + always.length }
}

/**
 * Turns the rows of a facet query into the hook's `faceted`. The result is plain JSON, so a route
 * can return it as it is. If any counts were capped, `'*': { capped }` lists those columns.
 */
export function readFacets<const TColumns extends readonly ColumnConfig[]>(
  rows: Iterable<unknown>,
  columns: TColumns,
): Faceted<TColumns[number]> {
  const groups = new Map<string, Record<string, unknown>[]>()
  for (const row of rows as Iterable<Record<string, unknown>>) {
    if (typeof row?.facet !== 'string')
      throw new TypeError('filterbar: readFacets needs the rows of a facet query, as objects.')
    groups.set(row.facet, groups.get(row.facet) ?? [])
    groups.get(row.facet)!.push(row)
  }
  const all = columnPaths(columns).map((path) => ({ id: idAlong(path), type: path.at(-1)!.type }))
  const entries = all.flatMap(({ id, type }): [string, unknown][] => {
    const group = groups.get(id)
    if (!group) return []
    if (type !== 'number') {
      const counts = group.map(({ value, count }) => [String(value), Number(count)])
      return [[id, { '': 0, ...Object.fromEntries(counts) }]]
    }
    const { min, max } = group[0]!
    return min === null || min === undefined ? [] : [[id, [Number(min), Number(max)]]]
  })
  // Beside a count, `max` is how many of them the column has in all.
  const capped = all.flatMap(({ id, type }) => {
    const group = groups.get(id) ?? []
    return type !== 'number' && group.some(({ max }) => Number(max) > group.length) ? id : []
  })
  if (capped.length > 0) entries.push([SEARCH_ID, { capped }])
  return Object.fromEntries(entries) as Faceted<TColumns[number]>
}
