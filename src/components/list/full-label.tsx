import { type ReactElement, type RefObject, useEffect, useState } from 'react'

// Long enough not to flash while the arrows run through a list.
const DELAY = 350
const ROOM_NEEDED = 120

interface FullLabelProps {
  list: RefObject<HTMLElement | null>
  /** Changes whenever another label is highlighted. */
  label: string | undefined
}

/** The whole of the highlighted row's label, where the row has cut it off. Screen readers have it anyway. */
export function FullLabel({ list, label }: FullLabelProps): ReactElement | null {
  const [shown, setShown] = useState<{ text: string; row: DOMRect }>()
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>
    function measure(): void {
      const row = list.current?.querySelector('[data-highlighted]')
      const cut = row?.querySelector('[data-filterbar=item-label]')
      if (cut && cut.scrollWidth > cut.clientWidth)
        setShown({ text: cut.textContent, row: row!.getBoundingClientRect() })
    }
    function restart(): void {
      setShown(undefined)
      clearTimeout(timer)
      timer = setTimeout(measure, DELAY)
    }
    if (label !== undefined) restart()
    const element = list.current
    element?.addEventListener('scroll', restart)
    window.addEventListener('scroll', restart)
    return () => {
      setShown(undefined)
      clearTimeout(timer)
      element?.removeEventListener('scroll', restart)
      window.removeEventListener('scroll', restart)
    }
  }, [list, label])
  if (!shown) return null

  const { top, bottom, left, width } = shown.row
  const fitsBelow = window.innerHeight - bottom > ROOM_NEEDED
  return (
    <div
      data-filterbar="full-label"
      aria-hidden="true"
      // The top layer, since the list and the popover both clip.
      ref={(element) => {
        if (!element?.showPopover || element.popover) return
        element.popover = 'manual'
        element.showPopover()
      }}
      style={{
        position: 'fixed',
        inset: fitsBelow
          ? `${bottom}px auto auto ${left}px`
          : `auto auto ${window.innerHeight - top}px ${left}px`,
        width,
        pointerEvents: 'none',
      }}
    >
      <bdi>{shown.text}</bdi>
    </div>
  )
}
