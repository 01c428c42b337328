/** Lets a key or a tick be painted before the slower work that follows from it. */
import { useState } from 'react'
import { flushSync } from 'react-dom'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { schedulesFrames } from '../base/when-idle.js'

// Whatever a person does next must find the work done, however soon it comes.
const NEXT_INPUTS = ['keydown', 'pointerdown', 'click', 'paste', 'pagehide']
// A hidden tab paints nothing.
const LONGEST_WAIT = 100

const waiting: (() => void)[] = []

export function finishWaitingWork(): void {
  for (const name of NEXT_INPUTS) window.removeEventListener(name, finishWaitingWork, true)
  for (const work of waiting.splice(0)) flushSync(work)
}

export function afterPaint(work: () => void): void {
  if (!schedulesFrames()) {
    work()
    return
  }
  waiting.push(work)
  for (const name of NEXT_INPUTS) window.addEventListener(name, finishWaitingWork, true)
  const finish = (): void => {
    if (waiting.includes(work)) finishWaitingWork()
  }
  requestAnimationFrame(() => setTimeout(finish))
  setTimeout(finish, LONGEST_WAIT)
}

/** The value, one paint late. */
export function usePaintedValue<TValue>(value: TValue): TValue {
  const [painted, setPainted] = useState(value)
  useBrowserLayoutEffect(() => {
    if (value !== painted) afterPaint(() => setPainted(value))
  }, [value, painted])
  return painted
}
