import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { canonicalState } from '../formats/canonical-state.js'
import { type FilterJSONNode, toFilterJSON } from '../formats/filter-json.js'
import { readInput } from '../formats/parse-filters.js'
import type { FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { lastResult, stableValue } from '../model/memo.js'
import { sameValue } from '../model/same-value.js'
import type { FilterActions } from '../store/actions.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import { storeOf } from '../store/store.js'
import type { FilterSettings } from '../values/context.js'
import { splitByFlat } from './beyond-flat.js'
import { fieldedConditions, withLeftOut } from './left-out.js'
import type { SavedView } from './view-format.js'

interface Reading {
  /** What opening it sets. */
  filters: FiltersState
  /** The same, as it would be saved. */
  json: FilterJSONNode[]
  issues: FilterIssue[]
  /** The stored conditions that `filters` lacks. */
  unreadable: FilterJSONNode[]
}

/** A view, as today's columns read it. */
export interface Entry extends Reading {
  view: SavedView
  /** The stored nodes, but for those in `ruledOut`. */
  held: FilterJSONNode[]
  /** The stored nodes that `flat` has no place for. */
  ruledOut: FilterJSONNode[]
}

/** The views, by name, and how they stand to the filters. */
export interface Standing {
  entries: Entry[]
  /** The views that the filters are equal to. */
  equalIds: string[]
  /** Whether saving over the opened view would leave its filters as they are. */
  isOpenedEqual: boolean
  hasFilters: boolean
}

interface Terms {
  columns: readonly ColumnConfig[]
  context: FilterSettings
  /** Their store knows whether it is `flat`. */
  actions?: FilterActions
}

const isTooLarge = ({ code }: FilterIssue): boolean => code === 'too-large'

function storeScope({ actions }: Terms): ReadScope | undefined {
  return actions && storeOf(actions).getFrame().table.scope
}

export function savedForm({ editedFilters, columns }: FilterSnapshot<unknown>): FilterJSONNode[] {
  return toFilterJSON(editedFilters, columns)
}

function readStored(stored: FilterJSONNode[], { columns, context }: Terms): Reading {
  const options = { ...context, locale: undefined }
  const { filters, issues } = readInput(stored, columns, options)
  // A view that is too deep to be read is too deep to be walked.
  const isPartial = issues.length > 0 && !issues.some(isTooLarge)
  if (isPartial && columns.length === 0) {
    // The store keeps conditions until their columns come.
    const waiting = canonicalState(stored, scopeOf(columns, context), { keepFaulty: true })
    return { filters: waiting.filters, json: stored, issues: [], unreadable: [] }
  }
  const unreadable = fieldedConditions(isPartial ? stored : []).filter(
    (condition) => readInput([condition], columns, options).issues.length > 0,
  )
  return { filters, json: toFilterJSON(filters, columns), issues, unreadable }
}

export function entryOf(view: SavedView, terms: Terms): Entry {
  const whole = { view, ...readStored(view.filters, terms), held: view.filters, ruledOut: [] }
  const scope = storeScope(terms)
  if (!scope?.isFlat || whole.issues.some(isTooLarge)) return whole
  const split = splitByFlat(view.filters, (node) => readStored([node], terms).filters, scope)
  if (split.ruledOut.length === 0) return whole
  // `filters` stays whole, so that the store reports what it leaves out.
  const { json, unreadable } = readStored(split.held, terms)
  return { ...whole, ...split, json, unreadable }
}

/** What saving the filters over a view stores. */
export function savedOver(
  { held, unreadable, ruledOut }: Entry,
  filters: FilterJSONNode[],
): FilterJSONNode[] {
  return [...withLeftOut(filters, held, unreadable), ...ruledOut]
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
    const meaning = stableTerms([
      terms.columns.map(readingOf),
      terms.context,
      storeScope(terms)?.isFlat,
    ])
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
    equalIds: entries.filter(isEqual).map(({ view }) => view.id),
    isOpenedEqual:
      opened !== undefined &&
      (isEqual(opened) || sameValue(savedOver(opened, filters), opened.view.filters)),
    hasFilters: filters.length > 0,
  }
}
