// On a phone the stylesheet makes a popover a bottom sheet. These are the parts that it cannot supply.
import { type ReactElement, type RefObject, useEffect } from 'react'
import { useLatest } from '../../react/use-latest.js'
import { useUi } from '../context/filter-ui.js'

/** An on-screen keyboard covers the page without making it smaller, so the sheet must rise above it. */
export function useAboveKeyboard(content: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const viewport = window.visualViewport
    if (!viewport) return undefined
    const measure = (): void => {
      const covered = window.innerHeight - viewport.height - viewport.offsetTop
      const style = content.current?.parentElement?.style
      style?.setProperty('--fb-covered', `${Math.max(0, covered)}px`)
      style?.setProperty('--fb-visible', `${viewport.height}px`)
    }
    measure()
    viewport.addEventListener('resize', measure)
    viewport.addEventListener('scroll', measure)
    return () => {
      viewport.removeEventListener('resize', measure)
      viewport.removeEventListener('scroll', measure)
    }
  }, [content])
}

/** The sheet's wrapper is its backdrop. Radix would miss a tap on it that is kept from reaching the document. */
export function useBackdrop(content: RefObject<HTMLElement | null>, close: () => void): void {
  const latest = useLatest(close)
  useEffect(() => {
    const backdrop = content.current?.parentElement
    const closeOnOwnClick = ({ target }: Event): void => {
      if (target === backdrop) latest.current()
    }
    backdrop?.addEventListener('click', closeOnOwnClick)
    return () => backdrop?.removeEventListener('click', closeOnOwnClick)
  }, [content, latest])
}

/** Closes the sheet, and gives the number of rows that the sheet is hiding. */
export function SheetFooter({ onDone }: { onDone(): void }): ReactElement {
  const { say, snapshot } = useUi()
  const isCounted = snapshot.strategy === 'client' && !snapshot.canApply && !snapshot.isPending
  return (
    <div data-filterbar="sheet-footer" style={{ display: 'none' }}>
      <span
        data-filterbar="sheet-count"
        data-label={isCounted ? say('results', { count: snapshot.matchingRows.length }) : undefined}
      />
      <button
        type="button"
        data-filterbar="sheet-done"
        data-label={say('done')}
        aria-label={say('done')}
        onClick={onDone}
      />
    </div>
  )
}
