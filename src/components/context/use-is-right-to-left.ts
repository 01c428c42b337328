import { useEffect, useState } from 'react'
import { useUi } from './filter-ui.js'

/** The page may set the direction without any locale, so the root's element is asked. */
export function useIsRightToLeft(): boolean {
  const { root, wording } = useUi()
  const [isRightToLeft, setRightToLeft] = useState(wording.isRightToLeft)
  // Not a layout effect: on the first render, the root's ref is set only after those of its children.
  useEffect(() =>
    setRightToLeft(root.current !== null && getComputedStyle(root.current).direction === 'rtl'),
  )
  return isRightToLeft
}
