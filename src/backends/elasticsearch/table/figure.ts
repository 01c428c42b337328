import type { Fields } from '../../../model/fields.js'
import { finished } from '../cluster-limits.js'
import { isEverything, type Query } from '../queries.js'
import type { Selection } from './selection.js'

/** Aggregations, and how to read their results. The names in one search are all different. */
export interface Figure<TValue> {
  aggs: Fields
  read(results: Fields): TValue
}

export function aggregated<TResult, TValue>(
  name: string,
  aggregation: Fields,
  read: (result: TResult) => TValue,
): Figure<TValue> {
  return { aggs: { [name]: aggregation }, read: (results) => read(results[name] as TResult) }
}

export const hasAggs = ({ aggs }: Figure<unknown>): boolean => Object.keys(aggs).length > 0

/** The figure over only the rows that pass. */
export function under<TValue>(name: string, filter: Query, figure: Figure<TValue>): Figure<TValue> {
  if (isEverything(filter) || !hasAggs(figure)) return figure
  return aggregated(name, { filter, aggs: figure.aggs }, figure.read)
}

export function rowCount(name: string, filter: Query): Figure<number> {
  return aggregated(name, { filter }, (result: { doc_count: number }) => result.doc_count)
}

export function together<const TValues extends readonly unknown[]>(
  figures: { readonly [TPlace in keyof TValues]: Figure<TValues[TPlace]> },
): Figure<TValues> {
  return {
    aggs: Object.assign({}, ...figures.map(({ aggs }) => aggs)),
    read: (results) => figures.map(({ read }) => read(results)) as unknown as TValues,
  }
}

/** A search for a figure alone, over the rows that match. The shards can cache such a one. */
export async function searchFor<TValue>(
  { table, search }: Selection,
  rows: Query,
  figure: Figure<TValue>,
): Promise<TValue> {
  if (!hasAggs(figure)) return figure.read({})
  const query = finished(rows, table.options)
  const reply = await search({ query, size: 0, track_total_hits: false, aggs: figure.aggs })
  return figure.read(reply.aggregations!)
}
