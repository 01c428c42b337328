import type { KeyboardEvent } from 'react'
import { holdsFocus, isShown, isTextField } from '../base/focus.js'
import type { FilterUi } from '../context/filter-ui.js'

const STOPS = ':is([data-filterbar=trigger], [data-filterbar=pinned], [data-filterbar=token])'

function stepThroughHistory(event: KeyboardEvent, ui: FilterUi): void {
  const target = event.target as HTMLInputElement
  // A field has its own undo. A list's empty search has nothing for it to do.
  if (isTextField(target) && (target.value || target.dataset.filterbar !== 'list-search')) return
  // On a layout with other letters, such as Cyrillic, the key's place tells.
  const letter = /^[ -~]/.test(event.key) ? event.key : event.code.replace('Key', '')
  const action = ({ z: event.shiftKey ? 'redo' : 'undo', y: 'redo' } as const)[letter.toLowerCase()]
  if (!action) return
  event.preventDefault()
  ui.focusSoon(() => (holdsFocus(ui.root.current) ? undefined : ui.home()))
  ui.actions[action]()
}

/** The same part as `from`, where the stop has one that can be pressed. */
function buttonIn(stop: HTMLElement, from: HTMLElement): HTMLElement | undefined {
  if (stop.matches('button')) return stop
  const buttons = [...stop.querySelectorAll<HTMLElement>('button')]
  const named = (name: string | undefined): HTMLElement | undefined =>
    buttons.find((button) => button.dataset.filterbar === name)
  return named(from.dataset.filterbar) ?? named('token-value') ?? buttons[0]
}

function moveAmongTokens(event: KeyboardEvent, stop: HTMLElement, ui: FilterUi): void {
  const root = ui.root.current!
  const target = event.target as HTMLElement
  const stops = [...root.querySelectorAll<HTMLElement>(STOPS)].filter(
    (other) =>
      other.closest('[data-filterbar-root]') === root && isShown(other) && buttonIn(other, target),
  )
  const index = stops.indexOf(stop)
  const right = getComputedStyle(root).direction === 'rtl' ? -1 : 1
  const places = {
    ArrowRight: index + right,
    ArrowLeft: index - right,
    Home: 0,
    End: stops.length - 1,
  }
  if (!Object.hasOwn(places, event.key)) return
  event.preventDefault()
  const next = stops[places[event.key as keyof typeof places]]
  if (next) buttonIn(next, target)?.focus()
}

/** Undo and redo anywhere in a root; the arrows and Backspace on its tokens. */
export function handleRootKey(event: KeyboardEvent, ui: FilterUi): void {
  const target = event.target as HTMLElement
  if (ui.readOnly || event.altKey || target.closest('[data-filterbar-root]') !== ui.root.current)
    return
  if (event.ctrlKey || event.metaKey) {
    stepThroughHistory(event, ui)
    return
  }
  const stop = target.closest<HTMLElement>(`${STOPS}, [data-filterbar=popover]`)
  if (!stop?.matches(STOPS) || !target.matches('button')) return
  const removes = event.key === 'Backspace' || event.key === 'Delete'
  // A key that is held down must not run through all the tokens.
  if (removes && !event.repeat)
    stop.querySelector<HTMLElement>('[data-filterbar=token-remove]')?.click()
  else moveAmongTokens(event, stop, ui)
}
