/**
 * Each shard sends only its own largest counts, so where some are left out, the rest may be too low.
 * Those are then counted again by name, which is exact.
 */
import type { Fields } from '../../../model/fields.js'
import { distinct, textSet } from '../../../model/text-map.js'
import { looksBlank } from '../../../values/fold.js'
import { countCap } from '../../facets.js'
import { storableOptions } from '../choices.js'
import { testing } from '../cluster-limits.js'
import { isFilled } from '../filled.js'
import { and, not } from '../queries.js'
import { INTEGER_BITS } from '../stored-field.js'
import { crossFiltered, type Facet, sharedParts } from './facets.js'
import { aggregated, type Figure, searchFor, together } from './figure.js'
import type { Selection } from './selection.js'

type Count = [value: string, count: number]

interface Bucket {
  doc_count: number
  outermost?: Bucket
}

interface Terms {
  buckets: (Bucket & { key: unknown; key_as_string?: string })[]
  sum_other_doc_count: number
  doc_count_error_upper_bound: number
}

export interface Counts {
  facet: Facet
  /** With `""` for the empty cells. */
  counts: Count[]
  isCapped: boolean
  /** The options whose counts are only estimated, or were asked for and did not come. */
  unsure: string[]
}

// One more than the default of `search.max_buckets`, so that the engine says so if there are too many.
const MAX_SIZE = 65_537

/** Inside a related column, it is still the table's own rows that are counted. */
const inTableRows = ({ owners }: Facet): object =>
  owners.length > 0 ? { aggs: { outermost: { reverse_nested: {} } } } : {}

const rowsIn = (bucket: Bucket): number => (bucket.outermost ?? bucket).doc_count

function termsOf(facet: Facet, limits: object): Fields {
  const { indexed: field, type } = facet.stored
  // A `long` is sent as text, since JSON would round it.
  const format = INTEGER_BITS[type!] && { format: '0' }
  return { terms: { field, ...format, ...limits }, ...inTableRows(facet) }
}

const countsIn = ({ buckets }: Terms): Count[] =>
  buckets
    .map((bucket): Count => [bucket.key_as_string ?? `${bucket.key}`, rowsIn(bucket)])
    .filter(([value]) => !looksBlank(value))

export function countsFigure(
  { table: { maxCounts }, parts }: Selection,
  facet: Facet,
  name: string,
): Figure<Counts> {
  const { path, stored } = facet
  const { always, limit } = countCap({ maxCounts }, parts, path)
  const named = storableOptions(always, stored)
  const isNamed = textSet(named)
  const isEmpty = testing(stored.column.displayName, 'is empty', () => not(isFilled(stored)))
  const { aggs, read } = together([
    aggregated(
      name,
      termsOf(facet, { size: Math.min(limit, MAX_SIZE) }),
      (result: Terms) => result,
    ),
    aggregated(`${name}_empty`, { filter: isEmpty, ...inTableRows(facet) }, rowsIn),
  ])
  return {
    aggs,
    read(results) {
      const [result, empties] = read(results)
      const found = countsIn(result)
      const others = found.filter(([value]) => !isNamed.has(value))
      const kept = [...found.filter(([value]) => isNamed.has(value)), ...others.slice(0, maxCounts)]
      const isPartial = result.sum_other_doc_count > 0
      const values = kept.map(([value]) => value)
      const wanted = distinct([...values, ...named])
      const isExact = result.doc_count_error_upper_bound === 0 && wanted.length === values.length
      return {
        facet,
        counts: [['', empties], ...kept],
        isCapped: isPartial || others.length > maxCounts,
        unsure: isPartial && !isExact ? wanted : [],
      }
    },
  }
}

/** It takes one more search if any count is unsure. */
export async function exactCounts(selection: Selection, all: readonly Counts[]): Promise<Counts[]> {
  const { visible, parts, queryOf } = selection
  const unsure = all.filter((counts) => counts.unsure.length > 0)
  const shared = sharedParts(
    parts,
    unsure.map(({ facet }) => facet),
  )
  const figures = unsure.map(({ facet, unsure: include }, place) => {
    const name = `counts${place}`
    const counted = aggregated(name, termsOf(facet, { include, size: include.length }), countsIn)
    return crossFiltered(selection, shared, facet, name, counted)
  })
  const recounts = await searchFor(selection, and(visible, queryOf(shared)), together(figures))
  return all.map((one) => {
    const again = recounts[unsure.indexOf(one)]
    return again ? { ...one, counts: [one.counts[0]!, ...again], unsure: [] } : one
  })
}
