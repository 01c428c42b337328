/**
 * An edit sends the table back to its first page. TanStack would also do so whenever the filtered
 * rows change, as they do on Back, at midnight and after hydration, and is kept from that.
 */
import { toFilterJSON } from '../../formats/filter-json.js'
import { lastResult } from '../../model/memo.js'
import { sameItems, sameValue } from '../../model/same-value.js'
import { stateOf } from '../../model/table-slice.js'
import { storeOf } from '../../store/store.js'
import { type Options, sourceOf, type Table } from './table.js'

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
  page: number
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
  let awaitsServer = false

  function resetPage(): void {
    // Setting the page that it is on could add a step to the browser's history.
    if ((table.options.autoResetAll ?? wanted ?? true) && pageOf(table) > 0) table.setPageIndex?.(0)
  }
  const onEdit = weakly(resetPage)

  /** Whether the latest change is none of the table's own. Nor are the first rows, or a server's for other filters. */
  function holdsPage(): boolean {
    const { filterbar, data } = table.options
    const { appliedFilters, columns, filteredData, strategy } = filterbar!
    const now = {
      meaning: meanings([appliedFilters], () =>
        JSON.stringify(toFilterJSON(appliedFilters, columns)),
      ),
      matches: filterbar!.matchingRows ?? filteredData,
      data,
      arrangement: ARRANGEMENT.map((slice) => stateOf(table, slice)),
      page: pageOf(table),
    }
    const before = last ?? now
    last = now
    const isRefiltered = before.meaning !== now.meaning
    const hasOtherRows = !sameItems(before.matches, now.matches)
    const isNewData = before.data !== data
    const isAwaited = before.data?.length === 0 || (isNewData && awaitsServer)
    if (isRefiltered || isAwaited) isHeld = true
    else if (isNewData || !sameValue(before.arrangement, now.arrangement)) isHeld = false
    else if (hasOtherRows) isHeld = true
    if (isRefiltered || isNewData) awaitsServer = isRefiltered && strategy === 'server'
    // A page that came with the change is a link's, and leaving it would add a step to the history.
    const mayBeMissing = isHeld && hasOtherRows && before.page === now.page
    // This runs during render, where state must not be set.
    if (mayBeMissing) queueMicrotask(leaveMissingPage)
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
    noteRows: holdsPage,
  }
}
