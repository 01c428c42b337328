import { type RefObject, useEffect, useState } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { useIsWarm } from '../base/use-is-warm.js'
import { type ListState, PAGE } from './list-context.js'
import { type Lines, linesOf } from './sections.js'

const SPARE_ROWS = 4

interface RowWindow {
  /** The rows to draw, up to before `end`. */
  start: number
  end: number
  lines: Lines
  /** The room of those that are not drawn. */
  padding: { paddingTop: number; paddingBottom: number }
  followScroll(): void
}

/** Keeps a bounded number of rows in the DOM, around the highlighted one, which is always in view. */
export function useRowWindow(
  { choices, active, activeId, moveTo, onNearEnd }: ListState,
  element: RefObject<HTMLElement | null>,
  activeRow: RefObject<HTMLElement | null>,
): RowWindow {
  const [rowHeight, setRowHeight] = useState(30)
  // A listful on each side of the highlight always fills the list.
  const [rowsAround, setRowsAround] = useState(11 + SPARE_ROWS)
  const last = choices.length - 1
  const lines = linesOf(choices)
  const reach = useIsWarm() ? rowsAround : 1
  const start = Math.max(0, active - reach)
  const end = Math.min(choices.length, active + reach + 1)

  useBrowserLayoutEffect(() => {
    const [list, row] = [element.current, activeRow.current]
    if (!list || !row?.offsetHeight) return
    setRowHeight(row.offsetHeight)
    const { scrollTop, clientHeight } = list
    const needed = Math.ceil(clientHeight / row.offsetHeight) + SPARE_ROWS
    if (needed > rowsAround) setRowsAround(needed)
    const inView = Math.min(
      row.offsetTop,
      Math.max(scrollTop, row.offsetTop + row.offsetHeight - clientHeight),
    )
    if (inView !== scrollTop) list.scrollTop = active === 0 ? 0 : inView
  }, [active, activeId, rowHeight, rowsAround, element, activeRow])

  useEffect(() => {
    if (active > last - 2 * PAGE) onNearEnd?.()
  })

  function followScroll(): void {
    const { scrollTop, clientHeight, firstElementChild } = element.current!
    const top = scrollTop - (firstElementChild as HTMLElement).offsetTop
    const first = lines.rowFrom(Math.ceil((top - 1) / rowHeight))
    const final = lines.rowUpTo(Math.floor((top + clientHeight + 1) / rowHeight) - 1)
    if (first <= final && (active < first || active > final)) moveTo(active < first ? first : final)
  }

  const padding = {
    paddingTop: (lines.lineOf(start) - Number(lines.hasHeading(start))) * rowHeight,
    paddingBottom: (lines.lineOf(last) - lines.lineOf(end - 1)) * rowHeight,
  }
  return { start, end, lines, padding, followScroll }
}
