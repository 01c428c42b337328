import { type FilterJSONNode, toFilterJSON } from '../formats/filter-json.js'
import { parseFilters } from '../formats/parse-filters.js'
import type { ParsedFilters } from '../formats/read-tree.js'
import { sameValue } from '../model/same-value.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import type { SavedView } from './view-format.js'

export interface Entry extends ParsedFilters {
  view: SavedView
  /** Whether the filters are the view's. */
  isEqual: boolean
}

/** The views, by name, and how each stands to the filters. */
export interface Standing {
  entries: Entry[]
  hasFilters: boolean
}

export function savedForm({ editedFilters, columns }: FilterSnapshot<unknown>): FilterJSONNode[] {
  return toFilterJSON(editedFilters, columns)
}

export function standingOf(views: SavedView[], snapshot: FilterSnapshot<unknown>): Standing {
  const { columns, context } = snapshot
  const filters = savedForm(snapshot)
  const { compare } = new Intl.Collator(context.locale, { numeric: true })
  const entries = views.map((view) => {
    const parsed = parseFilters(view.filters, columns, { ...context, locale: undefined })
    return { view, ...parsed, isEqual: sameValue(toFilterJSON(parsed.filters, columns), filters) }
  })
  entries.sort((a, b) => compare(a.view.name, b.view.name))
  return { entries, hasFilters: filters.length > 0 }
}
