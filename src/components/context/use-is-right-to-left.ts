import { useEffect, useState } from 'react'
import { useRootParts } from './root-parts.js'
import { useWords } from './words.js'

/** The page may set the direction without any locale, so the root's element is asked. */
export function useIsRightToLeft(): boolean {
  const { root } = useRootParts()
  const { wording } = useWords()
  const [isRightToLeft, setRightToLeft] = useState(wording.isRightToLeft)
  // Not a layout effect: on the first render, the root's ref is set only after those of its children.
  useEffect(() =>
    setRightToLeft(root.current !== null && getComputedStyle(root.current).direction === 'rtl'),
  )
  return isRightToLeft
}
