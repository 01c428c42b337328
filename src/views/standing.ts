import type { ColumnConfig } from '../columns/config.js'
import { scopeOf } from '../columns/read-scope.js'
import { canonicalState } from '../formats/canonical-state.js'
import { type FilterJSONNode, toFilterJSON } from '../formats/filter-json.js'
import { parseFilters } from '../formats/parse-filters.js'
import type { FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { lastResult, stableValue } from '../model/memo.js'
import { sameValue } from '../model/same-value.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import type { FilterSettings } from '../values/context.js'
import { fieldedConditions, withLeftOut } from './left-out.js'
import type { SavedView } from './view-format.js'

/** A view, as today's columns read it. */
export interface Entry {
  view: SavedView
  /** What opening it sets. */
  filters: FiltersState
  /** The same, as it would be saved. */
  json: FilterJSONNode[]
  issues: FilterIssue[]
  /** The stored conditions that `filters` lacks. */
  unreadable: FilterJSONNode[]
}

/** The views, by name, and how they stand to the filters. */
export interface Standing {
  entries: Entry[]
  /** The first view that the filters are equal to. */
  equalId: string | undefined
  /** Whether saving over the opened view would change nothing. */
  isOpenedEqual: boolean
  hasFilters: boolean
}

type Terms = { columns: readonly ColumnConfig[]; context: FilterSettings }

export function savedForm({ editedFilters, columns }: FilterSnapshot<unknown>): FilterJSONNode[] {
  return toFilterJSON(editedFilters, columns)
}

export function entryOf(view: SavedView, { columns, context }: Terms): Entry {
  const options = { ...context, locale: undefined }
  const { filters, issues } = parseFilters(view.filters, columns, options)
  // A view that is too deep to be read is too deep to be walked.
  const isPartial = issues.length > 0 && !issues.some(({ code }) => code === 'too-large')
  if (isPartial && columns.length === 0) {
    // The store keeps conditions until their columns come.
    const waiting = canonicalState(view.filters, scopeOf(columns, context), { keepFaulty: true })
    return { view, filters: waiting.filters, json: view.filters, issues: [], unreadable: [] }
  }
  const unreadable = fieldedConditions(isPartial ? view.filters : []).filter(
    (condition) => parseFilters([condition], columns, options).issues.length > 0,
  )
  return { view, filters, json: toFilterJSON(filters, columns), issues, unreadable }
}

/** What saving the filters over a view stores. */
export function savedOver(
  { view, unreadable }: Entry,
  filters: FilterJSONNode[],
): FilterJSONNode[] {
  return withLeftOut(filters, view.filters, unreadable)
}

function entriesOf(views: SavedView[], terms: Terms): Entry[] {
  const { compare } = new Intl.Collator(terms.context.locale, { numeric: true })
  const entries = views.map((view) => entryOf(view, terms))
  return entries.sort((a, b) => compare(a.view.name, b.view.name))
}

/** Without the functions that are often inline, and have no say in how a filter is read. */
function readingOf(column: ColumnConfig): object {
  const { accessor, icon, editor, renderValue, loadOptions, orderFn, ...rest } = column
  return rest
}

/** Parses the views when they or the columns change, so that an edit only compares them. */
export function entryReader(views: SavedView[]): (terms: Terms) => Entry[] {
  const stableTerms = stableValue<unknown>()
  const perTerms = lastResult<Entry[]>()
  return (terms) => {
    const meaning = stableTerms([terms.columns.map(readingOf), terms.context])
    return perTerms([meaning], () => entriesOf(views, terms))
  }
}

export function standingOf(
  entries: Entry[],
  openedId: string | undefined,
  filters: FilterJSONNode[],
): Standing {
  const isEqual = ({ json }: Entry): boolean => sameValue(json, filters)
  const opened = entries.find(({ view }) => view.id === openedId)
  return {
    entries,
    equalId: entries.find(isEqual)?.view.id,
    isOpenedEqual:
      opened !== undefined &&
      (isEqual(opened) || sameValue(savedOver(opened, filters), opened.view.filters)),
    hasFilters: filters.length > 0,
  }
}
