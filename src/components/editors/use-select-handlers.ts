import { type ComponentProps, useRef } from 'react'
import type { EditTarget } from './edit-target.js'

/** For a select that decides which fields an editor has. A choice, or Enter, passes the focus to them. */
export function useSelectHandlers(
  target: EditTarget,
  choose: (value: string) => void,
): Pick<ComponentProps<'select'>, 'onChange' | 'onKeyDown' | 'onKeyUp' | 'onPointerDown'> {
  // Arrow keys change a closed select at once, and must be able to go on to the next choice.
  const isStepping = useRef(false)
  function stopStepping(): void {
    isStepping.current = false
  }
  return {
    onChange(event) {
      choose(event.target.value)
      if (!isStepping.current) target.refocus()
    },
    onKeyDown(event) {
      isStepping.current = event.key !== 'Enter' && event.key !== ' ' && !event.altKey
      if (event.key !== 'Enter') return
      event.preventDefault()
      target.refocus()
    },
    onKeyUp: stopStepping,
    onPointerDown: stopStepping,
  }
}
