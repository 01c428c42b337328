import type { KeyboardEvent } from 'react'
import { holdsFocus, isShown, isTextField } from '../base/focus.js'
import type { FilterUi } from '../context/filter-ui.js'
import {
  inPageOrder,
  type MountedPart,
  type RootParts,
  type TokenPartName,
} from '../context/root-parts.js'

/** Where the arrow keys go: a token, or a button that adds one. */
type Stop = MountedPart<'token'> | (MountedPart<'pinned'> & { parts?: undefined })

const PARTS_BY_PREFERENCE: TokenPartName[] = ['value', 'column', 'operator', 'remove']

/** A key belongs to the nearest root in React's tree, which a portal does not leave. */
const seen = new WeakSet<Event>()

function stepThroughHistory(event: KeyboardEvent, ui: FilterUi, parts: RootParts): void {
  const target = event.target as HTMLInputElement
  // A field has its own undo. A list's empty search has nothing for it to do.
  if (isTextField(target) && (target.value || target.dataset.filterbar !== 'list-search')) return
  // On a layout with other letters, such as Cyrillic, the key's place tells.
  const letter = /^[ -~]/.test(event.key) ? event.key : event.code.replace('Key', '')
  const action = ({ z: event.shiftKey ? 'redo' : 'undo', y: 'redo' } as const)[letter.toLowerCase()]
  if (!action) return
  event.preventDefault()
  // An app's popover may be in a portal, outside the root.
  parts.focusSoon(() =>
    holdsFocus(target) || holdsFocus(parts.root.current) ? undefined : parts.home(),
  )
  ui.actions[action]()
}

/** The `wanted` part, where the stop has one that can be pressed. */
function buttonIn(
  { element, parts }: Stop,
  wanted: TokenPartName = 'value',
): HTMLElement | undefined {
  if (!parts || element.matches('button')) return element
  const own = [wanted, ...PARTS_BY_PREFERENCE].map((name) => parts[name].current)
  // A token may have nothing but buttons of the app's own.
  return own.find((part) => part?.matches('button')) ?? element.querySelector('button') ?? undefined
}

function moveAmongStops(event: KeyboardEvent, from: Stop, all: Stop[], root: HTMLElement): void {
  const stops = all.filter((stop) => isShown(stop.element) && buttonIn(stop))
  const index = stops.indexOf(from)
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
  const samePart = PARTS_BY_PREFERENCE.find((name) => from.parts?.[name].current === event.target)
  if (next) buttonIn(next, samePart)?.focus()
}

/** Undo and redo anywhere in a root; the arrows and Backspace on its tokens. */
export function handleRootKey(event: KeyboardEvent, ui: FilterUi, parts: RootParts): void {
  const target = event.target as HTMLElement
  const root = parts.root.current!
  if (seen.has(event.nativeEvent)) return
  seen.add(event.nativeEvent)
  if (ui.readOnly || event.altKey) return
  if (event.ctrlKey || event.metaKey) {
    stepThroughHistory(event, ui, parts)
    return
  }
  if (!target.matches('button')) return
  const stops: Stop[] = [...parts.list('trigger'), ...parts.list('pinned'), ...parts.list('token')]
  const stop = stops.find(({ element }) => element.contains(target))
  // A token's popovers are inside it.
  if (!stop || stop.element.contains(target.closest('[data-filterbar=popover]'))) return
  const removes = event.key === 'Backspace' || event.key === 'Delete'
  if (!removes) moveAmongStops(event, stop, stops.sort(inPageOrder), root)
  // A key that is held down must not run through all the tokens.
  else if (stop.parts && !event.repeat) stop.remove(event)
}
