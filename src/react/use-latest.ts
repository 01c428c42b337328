import { useRef } from 'react'
import { useBrowserLayoutEffect } from './use-layout-effect.js'

/** The value of the last render, for timers and listeners that outlive it. */
export function useLatest<TValue>(value: TValue): { current: TValue } {
  const ref = useRef(value)
  useBrowserLayoutEffect(() => {
    ref.current = value
  })
  return ref
}
