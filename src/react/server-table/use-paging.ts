import { useMemo, useState } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import { DEFAULT_PAGE_SIZE, type TablePaging } from '../../formats/table/exchange.js'
import { readSort, type SortKey, writeSort } from '../../formats/table/sort-text.js'
import { sameValue } from '../../model/same-value.js'
import type { FilterActions } from '../../store/actions.js'
import { storeOf } from '../../store/store.js'
import { useLatest } from '../use-latest.js'
import { useBrowserLayoutEffect } from '../use-layout-effect.js'

/** Why the paging changes: someone set it, the filters were edited, the page is past the end, or the server refused a part of it. */
export type PagingCause = 'set' | 'edit' | 'past-end' | 'refused'

export interface PagingOptions {
  /** Adds rows to the end with `loadMore`, in place of numbered pages. */
  infinite?: boolean
  /** Default: 20. */
  defaultPageSize?: number
  /** Such as `-created`, or `status,-points`. */
  defaultSort?: string
  /** The page, its size and the sort, when controlled. Needs `onPagingChange`. */
  paging?: TablePaging
  /** Called with the next paging, in which defaults are left out. */
  onPagingChange?(paging: TablePaging, cause: PagingCause): void
}

export type Updater<TValue> = TValue | ((last: TValue) => TValue)

export interface Pagination {
  pageIndex: number
  pageSize: number
}

export type Position = Required<TablePaging>

export interface PagingActions {
  setPagination(next: Updater<Pagination>): void
  setPageIndex(pageIndex: number): void
  setPageSize(pageSize: number): void
  setSorting(next: Updater<SortKey[]>): void
  /** Leaves a page that is past the end. */
  fallBackTo(pageIndex: number): void
  /** Puts the default in the place of a part that the server refused. */
  drop(part: keyof TablePaging): void
}

const isCount = (value: number | undefined): value is number =>
  Number.isSafeInteger(value) && value! >= 1

function updated<TValue extends object>(next: Updater<TValue>, last: TValue): TValue {
  return typeof next === 'function' ? next(last) : next
}

function defaultsOf(options: PagingOptions): Position {
  const { defaultPageSize: pageSize = DEFAULT_PAGE_SIZE, defaultSort: sort = '' } = options
  if (!isCount(pageSize))
    throw new RangeError(`filterbar: defaultPageSize is ${pageSize}. Use a whole number from 1.`)
  if (options.paging && !options.onPagingChange)
    throw new Error('filterbar: paging was given without onPagingChange, so it could never change.')
  return { page: 1, pageSize, sort }
}

/** A link, or a field that is being typed in, may hold any number. */
function withDefaults({ page, pageSize, sort }: TablePaging, defaults: Position): Position {
  return {
    page: isCount(page) ? page : defaults.page,
    pageSize: isCount(pageSize) ? pageSize : defaults.pageSize,
    sort: sort ?? defaults.sort,
  }
}

function withoutDefaults(position: Position, defaults: Position): TablePaging {
  const entries = Object.entries(position) as [keyof Position, unknown][]
  return Object.fromEntries(entries.filter(([name, value]) => value !== defaults[name]))
}

/** A link may name a column by a former id, which no header has. */
export function sortingOf(sort: string, columns: readonly ColumnConfig[]): SortKey[] {
  const renamed = readSort(sort).map(({ id, desc }) => ({
    id: columns.find(({ formerIds }) => formerIds?.includes(id))?.id ?? id,
    desc,
  }))
  // Both names of one column may be there.
  return readSort(writeSort(renamed))
}

function createActions(
  change: (next: (last: Position) => TablePaging, cause?: PagingCause) => void,
  getColumns: () => readonly ColumnConfig[],
): PagingActions {
  return {
    setPagination: (next) =>
      change((last) => {
        const before = { pageIndex: last.page - 1, pageSize: last.pageSize }
        const { pageIndex, pageSize } = updated(next, before)
        return { page: pageIndex + 1, pageSize }
      }),
    setPageIndex: (pageIndex) => change(() => ({ page: pageIndex + 1 })),
    setPageSize: (pageSize) =>
      change((last) => {
        const rowsBefore = (last.page - 1) * last.pageSize
        return { page: Math.floor(rowsBefore / pageSize) + 1, pageSize }
      }),
    setSorting: (next) =>
      change((last) => ({
        page: 1,
        sort: writeSort(updated(next, sortingOf(last.sort, getColumns()))),
      })),
    fallBackTo: (pageIndex) => change(() => ({ page: pageIndex + 1 }), 'past-end'),
    drop: (part) => change(() => ({ [part]: undefined }), 'refused'),
  }
}

/** Whether the person or a link chose a part, and not the app. */
export function isChosen(
  part: keyof TablePaging,
  position: Position,
  options: PagingOptions,
): boolean {
  return position[part] !== defaultsOf(options)[part]
}

/**
 * The page, its size and the sort. Our own page belongs to one `topic`: a source and its filters.
 * A controlled page is reset by edits alone, because Back and a link bring their own.
 */
export function usePaging(
  options: PagingOptions,
  topic: string,
  { actions: filterActions, columns }: { actions: FilterActions; columns: readonly ColumnConfig[] },
): [Position, PagingActions] {
  const defaults = defaultsOf(options)
  const [stored, setStored] = useState<{ topic: string; paging: TablePaging }>({
    topic,
    paging: {},
  })
  const own = stored.topic === topic ? stored : { topic, paging: { ...stored.paging, page: 1 } }
  if (own !== stored) setStored(own)
  const paging = options.paging ?? own.paging
  const position = withDefaults(options.infinite ? { ...paging, page: 1 } : paging, defaults)

  const latest = useLatest({ options, defaults, position, topic, columns })
  const { actions, onEdit } = useMemo(() => {
    function change(next: (last: Position) => TablePaging, cause: PagingCause = 'set'): void {
      const { options, defaults, position: last, topic } = latest.current
      const position = withDefaults({ ...last, ...next(last) }, defaults)
      if (options.infinite) position.page = 1
      // Setting what is there already could add a step to the browser's history.
      if (sameValue(position, last)) return
      // A second change in the same handler builds on this one. The render below puts the
      // parent's word in its place, also if that is a refusal.
      latest.current = { ...latest.current, position }
      const paging = withoutDefaults(position, defaults)
      setStored({ topic, paging })
      options.onPagingChange?.(paging, cause)
    }
    return {
      actions: createActions(change, () => latest.current.columns),
      onEdit: () => change(() => ({ page: 1 }), 'edit'),
    }
  }, [latest])

  useBrowserLayoutEffect(() => {
    if (options.paging) storeOf(filterActions).onNextEdit(onEdit)
  })
  return [position, actions]
}
