/**
 * The total, the counts, the bounds, the summaries and the histograms, in the search that finds a page.
 * Its query has the conditions that all of them are under, and its `post_filter` the rest.
 */
import { SEARCH_ID } from '../../../model/filters.js'
import { type Edges, type Extent, edgesOf, spannedCells } from '../../table/bins.js'
import { finished } from '../cluster-limits.js'
import { and, isEverything, nothing, withScore } from '../queries.js'
import type { StoredField } from '../stored-field.js'
import { type Counts, countsFigure, exactCounts } from './counts.js'
import { crossFiltered, type Facet, overCells, sharedParts } from './facets.js'
import { aggregated, type Figure, hasAggs, searchFor, together, under } from './figure.js'
import { binsFigure, extentFigure, summaryFigure } from './measures.js'
import type { Reply } from './search.js'
import type { Selection } from './selection.js'
import type { Table } from './table.js'
import type { HitReader } from './walk.js'

const byId = <TValue>(named: { id: string }[], values: readonly TValue[]): Record<string, TValue> =>
  Object.fromEntries(named.map(({ id }, place) => [id, values[place]!]))

/** Bins span all visible rows, so their edges take a search before the one that fills them. */
async function findEdges(selection: Selection): Promise<(Edges | undefined)[]> {
  const { table, visible, scope } = selection
  const figures = table.histograms.map(({ stored }, place) => {
    const spanned = table.stored.compile(spannedCells(stored.column), scope)
    return under(`spanned${place}`, spanned, extentFigure(stored, `extent${place}`))
  })
  const extents = await searchFor(selection, visible, together(figures))
  return extents.map(
    (extent, place) => extent && edgesOf(extent, table.histograms[place]!.stored, scope.context),
  )
}

function facetedOf(
  counts: Counts[],
  bounded: Facet[],
  bounds: readonly (Extent | undefined)[],
): object {
  const capped = counts.filter(({ isCapped }) => isCapped).map(({ facet }) => facet.id)
  return Object.fromEntries([
    ...counts.map((one) => [one.facet.id, Object.fromEntries(one.counts)]),
    ...Object.entries(byId(bounded, bounds)).filter(([, extent]) => extent),
    ...(capped.length > 0 ? [[SEARCH_ID, { capped }]] : []),
  ])
}

function totalIn({ hits: { total } }: Reply): number {
  if (total?.relation === 'eq') return total.value
  throw new Error('filterbar: the reply has no exact total. Send the whole body of the search.')
}

const withInner = (field: StoredField): StoredField[] => [
  field,
  ...(field.inner ?? []).flatMap(withInner),
]

/**
 * A query for a keyword would quietly test the words of a `text` field, which is what a string is mapped
 * as by default. An aggregation on one is an error, even over no rows.
 */
function keywordCheck({ stored }: Table): Figure<unknown> {
  const checks = stored.columns.list
    .flatMap(({ id }) => withInner(stored.field(id)))
    .filter(({ type, folded }) => type === 'keyword' && !folded)
    .map(({ indexed: field }, place) =>
      aggregated(`keyword${place}`, { missing: { field } }, Boolean),
    )
  return { ...under('keywords', nothing(), together(checks)), read: () => undefined }
}

/** Over the whole index, whatever the query. */
function everywhere<TValue>(figure: Figure<TValue>): Figure<TValue> {
  if (!hasAggs(figure)) return figure
  return aggregated('all', { global: {}, aggs: figure.aggs }, figure.read)
}

export function hitsWithFigures(selection: Selection): HitReader {
  const { table, parts, visible, queryOf, search } = selection
  const { counted, bounded, summaries, histograms, options } = table
  const shared = sharedParts(parts, [...counted, ...histograms])
  const counts = counted.map((facet, place) => {
    const name = `counts${place}`
    return crossFiltered(selection, shared, facet, name, countsFigure(selection, facet, name))
  })
  const sums = under(
    'matching',
    queryOf(parts.filter((part) => !shared.includes(part))),
    together(summaries.map((one, place) => summaryFigure(one, `summary${place}`))),
  )
  // Bounds ignore the filters. Where a tenant has only a part of the index, the query keeps to that part.
  const bounds = together(
    bounded.map((facet, place) =>
      overCells(facet, `bounds${place}`, extentFigure(facet.stored, `bounds${place}`)),
    ),
  )
  const isWide = hasAggs(bounds) && !isEverything(visible)
  const inQuery = isWide ? [] : shared
  const query = finished(and(visible, queryOf(inQuery)), options)
  const rest = queryOf(parts.filter((part) => !inQuery.includes(part)))

  return async ({ scored, ...request }) => {
    const edges = await findEdges(selection)
    const bins = histograms.map((facet, place) => {
      const name = `bins${place}`
      return crossFiltered(
        selection,
        shared,
        facet,
        name,
        binsFigure(facet.stored, edges[place], name),
      )
    })
    const filtered = together([together(counts), sums, together(bins)])
    const figure = together([
      under('shared', queryOf(isWide ? shared : []), filtered),
      inQuery.length > 0 ? everywhere(bounds) : bounds,
      keywordCheck(table),
    ])
    const reply = await search({
      ...request,
      query: withScore(query, scored),
      track_total_hits: true,
      ...(!isEverything(rest) && { post_filter: rest }),
      ...(hasAggs(figure) && { aggs: figure.aggs }),
    })
    const [[estimates, sumsFound, binsFound], extents] = figure.read(reply.aggregations ?? {})
    const summarized = summaries.map(({ stored }) => stored.column)
    return {
      hits: reply.hits.hits,
      total: totalIn(reply),
      faceted: facetedOf(await exactCounts(selection, estimates), bounded, extents),
      ...(summaries.length > 0 && { summaries: byId(summarized, sumsFound) }),
      ...(histograms.length > 0 && { histograms: byId(histograms, binsFound) }),
    }
  }
}
