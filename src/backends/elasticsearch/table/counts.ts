/**
 * Each shard sends only its own largest counts, so where some are left out, the rest may be too low.
 * Those are then counted again by name, which is exact.
 */
import { distinct, textSet } from '../../../model/text-map.js'
import { otherParts } from '../../../plan/lower.js'
import { looksBlank } from '../../../values/fold.js'
import { countCap } from '../../facets.js'
import { storableOptions } from '../choices.js'
import { isFilled } from '../filled.js'
import { and, not } from '../queries.js'
import { INTEGER_BITS, type IndexField, type StoredField } from '../stored-field.js'
import { aggregated, type Figure, rowCount, searchFor, together, under } from './figure.js'
import type { Selection } from './selection.js'

type Count = [value: string, count: number]

interface Terms {
  buckets: { key: unknown; key_as_string?: string; doc_count: number }[]
  sum_other_doc_count: number
  doc_count_error_upper_bound: number
}

export interface Counts {
  stored: StoredField
  /** With `""` for the empty cells. */
  counts: Count[]
  isCapped: boolean
  /** The options whose counts are only estimated, or were asked for and did not come. */
  unsure: string[]
}

// One more than the default of `search.max_buckets`, so that the engine says so if there are too many.
const MAX_SIZE = 65_537

/** A `long` is sent as text, since JSON would round it. */
const keySource = ({ indexed, type }: IndexField): object => ({
  field: indexed,
  ...(INTEGER_BITS[type!] && { format: '0' }),
})

const countsIn = ({ buckets }: Terms): Count[] =>
  buckets
    .map((bucket): Count => [bucket.key_as_string ?? `${bucket.key}`, bucket.doc_count])
    .filter(([value]) => !looksBlank(value))

export function countsFigure(
  { table: { maxCounts }, parts }: Selection,
  stored: StoredField,
  name: string,
): Figure<Counts> {
  const { always, limit } = countCap({ maxCounts }, parts, [stored.column])
  const named = storableOptions(always, stored)
  const isNamed = textSet(named)
  const terms = { ...keySource(stored), size: Math.min(limit, MAX_SIZE) }
  const { aggs, read } = together([
    aggregated(name, { terms }, (result: Terms) => result),
    rowCount(`${name}_empty`, not(isFilled(stored))),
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
        stored,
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
  const shared = unsure.reduce((common, { stored }) => otherParts(common, stored.column.id), parts)
  const figures = unsure.map(({ stored, unsure: include }, place) => {
    const terms = { ...keySource(stored), include, size: include.length }
    const others = otherParts(parts, stored.column.id).filter((part) => !shared.includes(part))
    const counted = aggregated(`counts${place}`, { terms }, countsIn)
    return under(`others${place}`, queryOf(others), counted)
  })
  const recounts = await searchFor(selection, and(visible, queryOf(shared)), together(figures))
  return all.map((one) => {
    const again = recounts[unsure.indexOf(one)]
    return again ? { ...one, counts: [one.counts[0]!, ...again], unsure: [] } : one
  })
}
