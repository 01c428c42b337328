import type { ColumnConfig } from '../columns/config.js'
import type { ReadScope } from '../columns/read-scope.js'
import { hasOptions } from '../columns/settings.js'
import type { Faceted } from '../store/store-options.js'
import { mistake } from './prepare.js'

/** Which columns to count or measure. */
export interface FacetOptions {
  /** Column ids. Default: every option, multiOption, boolean and number column. */
  facets?: readonly string[]
}

const hasFacet = (column: ColumnConfig): boolean =>
  hasOptions(column) || column.type === 'boolean' || column.type === 'number'

export function facetColumns(
  { facets }: FacetOptions,
  { columns }: ReadScope,
): readonly ColumnConfig[] {
  const chosen = facets?.map(columns.get) ?? columns.list.filter(hasFacet)
  const wrong = chosen.find((column) => !hasFacet(column))
  if (wrong)
    throw mistake(
      wrong,
      `is of type ${wrong.type}, which has no counts or bounds. Take it out of facets.`,
    )
  if (chosen.length === 0)
    throw new Error('filterbar: there is no column to count. List one in facets.')
  return chosen
}

/**
 * Turns the rows of a facet query into the hook's `faceted`. The result is plain JSON, so a route
 * can return it as it is.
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
  const entries = columns.flatMap(({ id, type }): [string, unknown][] => {
    const group = groups.get(id)
    if (!group) return []
    if (type !== 'number')
      return [
        [id, Object.fromEntries(group.map(({ value, count }) => [String(value), Number(count)]))],
      ]
    const { min, max } = group[0]!
    return min === null || min === undefined ? [] : [[id, [Number(min), Number(max)]]]
  })
  return Object.fromEntries(entries) as Faceted<TColumns[number]>
}
