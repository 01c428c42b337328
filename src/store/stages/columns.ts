import { isRelated } from '../../columns/settings.js'
import type { ColumnarIndex } from '../../engine/columnar-index.js'
import type { HistogramBin } from '../../formats/table/exchange.js'
import { lastResult, lazily } from '../../model/memo.js'
import { keepIfEqual, sameFields, sameItems } from '../../model/same-value.js'
import { otherParts, type PlanPart } from '../../plan/lower.js'
import type { FilterActions } from '../actions.js'
import type { Column, ColumnInputs, Facet } from '../live-column.js'
import { facetsInside, liveColumnWithRelated } from '../related-columns.js'
import type { CappedColumns } from '../store-options.js'
import { type Derived, derive } from './derived.js'
import type { Table } from './table.js'

export type LiveColumns = Derived<ColumnInputs, Column>[]

interface Sources {
  index: ColumnarIndex<unknown> | undefined
  counted: PlanPart[]
  faceted: object | undefined
  histograms: Record<string, HistogramBin[]> | undefined
  actions: FilterActions
}

type Parts = readonly PlanPart[]

/** What the two lists have at the first place where they differ. */
function firstChange(before: Parts, after: Parts): Parts {
  const longer = before.length > after.length ? before : after
  const place = longer.findIndex((_, i) => before[i] !== after[i])
  return [before[place], after[place]].filter((part) => part !== undefined)
}

/** Whether parts differ from `after` only in a column's own. The first change settles it for most columns. */
function comparerWith(after: Parts): (before: Parts, columnId: string) => boolean {
  const perList = lastResult<Parts>()
  return (before, columnId) => {
    const change = perList([before], () => firstChange(before, after))
    if (change.length === 0) return true
    if (otherParts(change, columnId).length === change.length) return false
    return sameItems(otherParts(before, columnId), otherParts(after, columnId))
  }
}

/** An edit of its own condition leaves a column as it is, with the counts that it has. */
export function liveColumns(
  { declared, columns, rows, tree, context }: Table<unknown>,
  { index, counted, faceted, histograms, actions }: Sources,
  last: LiveColumns | undefined,
): LiveColumns {
  const lastSource = last?.[0]?.inputs.source
  const source = keepIfEqual(
    lastSource,
    { rows, isTree: Boolean(tree), context, actions },
    sameFields,
  )
  const facets = new Map<string, Facet | undefined>(Object.entries(faceted ?? {}))
  const binsById = new Map(Object.entries(histograms ?? {}))
  const capped = (faceted as CappedColumns | undefined)?.['*']?.capped ?? []
  // A column that has the whole key as its id comes first.
  const byPath = lazily(() =>
    Object.fromEntries(
      [...facets]
        .filter(([path]) => !declared.some(({ config }) => config.id === path))
        .map(([path, facet]) => [path, { facet, isCapped: capped.includes(path) }]),
    ),
  )
  const present = index ? counted : []
  const countsAlike = comparerWith(present)
  const lastById = new Map(last?.map((column) => [column.value.id, column]))
  return declared.map(({ config }, place) => {
    const inferred = columns[place]?.inferred
    const lastColumn = lastById.get(config.id)
    const facet = keepIfEqual(lastColumn?.inputs.facet, facets.get(config.id))
    const bins = keepIfEqual(lastColumn?.inputs.bins, binsById.get(config.id))
    const lastParts = lastColumn?.inputs.others
    // A related column's own condition decides the counts of the columns inside it.
    const isAlike = (parts: Parts): boolean =>
      isRelated(config) ? sameItems(parts, present) : countsAlike(parts, config.id)
    const others = lastParts && isAlike(lastParts) ? lastParts : present
    const isCapped = capped.includes(config.id)
    const innerFacets = isRelated(config)
      ? keepIfEqual(lastColumn?.inputs.innerFacets, facetsInside(byPath(), config.id))
      : undefined
    return derive(
      liveColumnWithRelated,
      { config, source, inferred, index, facet, innerFacets, bins, isCapped, others },
      lastColumn,
    )
  })
}
