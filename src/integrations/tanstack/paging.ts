/**
 * An edit sends the table back to its first page. TanStack would also do so whenever the filtered
 * rows change, as they do on Back, at midnight and after hydration, and is kept from that.
 */
import { toFilterJSON } from '../../formats/filter-json.js'
import { lastResult } from '../../model/memo.js'
import { sameValue } from '../../model/same-value.js'
import { storeOf } from '../../store/store.js'
import { type Options, sourceOf, stateOf, type Table } from './table.js'

export interface Paging {
  /** Takes each new set of the table's options, and puts its own `autoResetPageIndex` on them. */
  takeOptions(options: Options): void
  /** To be called each time that the filtered rows are read. */
  noteRows(): void
}

/** All that makes TanStack reset the page. */
interface Causes {
  meaning: string
  matches: readonly unknown[]
  data: readonly unknown[] | undefined
  arrangement: unknown[]
}

const ARRANGEMENT = ['sorting', 'columnFilters', 'globalFilter', 'grouping']

function pageOf(table: Table): number {
  return (stateOf(table, 'pagination') as { pageIndex: number } | undefined)?.pageIndex ?? 0
}

/** Nothing tells us when a table has gone, and the store must not keep it alive. */
function weakly(listener: () => void): () => void {
  const reference = new WeakRef(listener)
  return () => reference.deref()?.()
}

export function createPaging(table: Table): Paging {
  const meanings = lastResult<string>()
  /** The app's `autoResetPageIndex`. */
  let wanted: boolean | undefined
  let last: Causes | undefined
  let isHeld = false
  let checkedMatches: readonly unknown[] | undefined

  function resetPage(): void {
    // Setting the page that it is on could add a step to the browser's history.
    if ((table.options.autoResetAll ?? wanted ?? true) && pageOf(table) > 0) table.setPageIndex?.(0)
  }
  const onEdit = weakly(resetPage)

  /** Whether the latest change is none of the table's own. The arrival of the first rows is not. */
  function holdsPage(): boolean {
    const { filterbar, data } = table.options
    const { appliedFilters, columns, filteredData } = filterbar!
    const now = {
      meaning: meanings([appliedFilters], () =>
        JSON.stringify(toFilterJSON(appliedFilters, columns)),
      ),
      matches: filterbar!.matchingRows ?? filteredData,
      data,
      arrangement: ARRANGEMENT.map((slice) => stateOf(table, slice)),
    }
    const before = last ?? now
    last = now
    if (before.meaning !== now.meaning || before.data?.length === 0) isHeld = true
    else if (before.data !== data || !sameValue(before.arrangement, now.arrangement)) isHeld = false
    else if (before.matches !== now.matches) isHeld = true
    return isHeld
  }

  function leaveMissingPage(): void {
    const { manualPagination, filterbar } = table.options
    const pages = manualPagination || filterbar!.isPending ? 0 : (table.getPageCount?.() ?? 0)
    if (pages > 0 && pageOf(table) >= pages) resetPage()
  }

  return {
    takeOptions(options) {
      holdsPage()
      if (Object.keys(options).includes('autoResetPageIndex')) wanted = options.autoResetPageIndex
      // Not enumerable, so that it is not taken for the app's when the options are next spread.
      Object.defineProperty(options, 'autoResetPageIndex', {
        get: () => (holdsPage() ? false : wanted),
        enumerable: false,
        configurable: true,
      })
      const source = sourceOf(options.filterbar!.columns)
      if (source) storeOf(source.actions).onNextEdit(onEdit)
    },
    noteRows() {
      const wasHeld = holdsPage()
      const isNew = checkedMatches !== undefined && checkedMatches !== last!.matches
      checkedMatches = last!.matches
      // The rows are read during render, where state must not be set.
      if (wasHeld && isNew) queueMicrotask(leaveMissingPage)
    },
  }
}
