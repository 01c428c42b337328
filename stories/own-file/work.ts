import type { FiltersState } from 'filterbar'
import type { Correction } from './infer-column.js'
import type { Sort } from './sort-rows.js'

/** What a person has done with a file. It outlasts a new reading, and is written as they go. */
export interface Work {
  /** The headings of the last reading. */
  headings: readonly string[]
  /** Today's heading for each that an earlier reading had, and that a filter may still name. */
  renamed: Map<string, string>
  corrections: Map<string, Correction>
  filters?: FiltersState
  sort?: Sort
}

export const createWork = (): Work => ({ headings: [], renamed: new Map(), corrections: new Map() })

/** Another encoding or header line gives the same columns other names. They are known by their place. */
export function carryOver(work: Work, headings: readonly string[]): Work {
  const isGone = (heading: string): boolean => !headings.includes(heading)
  function follow(heading: string): string {
    const next = headings[work.headings.indexOf(heading)]
    const isRenamed = headings.length === work.headings.length && isGone(heading)
    return isRenamed && next !== undefined && !work.headings.includes(next) ? next : heading
  }
  const names = [...work.renamed, ...work.headings.map((heading) => [heading, heading] as const)]
  return {
    headings,
    renamed: new Map(
      names.filter(([former]) => isGone(former)).map(([former, last]) => [former, follow(last)]),
    ),
    corrections: new Map([...work.corrections].map(([heading, said]) => [follow(heading), said])),
    filters: work.filters,
    sort: work.sort && { ...work.sort, heading: follow(work.sort.heading) },
  }
}

export const formerHeadings = ({ renamed }: Work, heading: string): string[] =>
  [...renamed.keys()].filter((former) => renamed.get(former) === heading)
