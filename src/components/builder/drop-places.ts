import { type PointerEvent, type RefObject, useRef } from 'react'
import type { FilterPath } from '../../model/filters.js'
import { sameItems } from '../../model/same-value.js'
import { treeOf } from '../base/focus.js'
import { type RootParts, useListedPart } from '../context/root-parts.js'

interface DropPlace {
  element: RefObject<HTMLElement | null>
  attributes: { 'data-slot'?: string }
}

/** Makes a part's element take a dragged node at `slot`; a row's lower half takes it after that. */
export function useDropPlace(
  slot: FilterPath | undefined,
  { asChild, isRow }: { asChild?: boolean; isRow?: boolean },
): DropPlace {
  const element = useRef<HTMLElement>(null)
  useListedPart('dropPlace', element, { slot, isRow })
  // Only for stylesheets. An app's own component, such as one of shadcn's, may have its own use for it.
  return { element, attributes: asChild ? {} : { 'data-slot': slot?.join() } }
}

export interface Drop {
  element: HTMLElement
  side: 'before' | 'after'
  slot: FilterPath
}

export function dropAt({ clientX, clientY }: PointerEvent, parts: RootParts): Drop | undefined {
  // jsdom has neither this nor pointer capture.
  const pointedAt = treeOf(parts.root.current!).elementFromPoint?.(clientX, clientY)
  const around = parts
    .list('dropPlace')
    .filter(({ element, slot }) => slot && element.contains(pointedAt ?? null))
  const slot = around.at(-1)?.slot
  if (!slot) return undefined
  // A button is a place only where no row, header or footer around it is the same one.
  const { element, isRow } = around.find((place) => sameItems(place.slot!, slot))!
  const { top, height } = element.getBoundingClientRect()
  const isAfter = isRow && clientY > top + height / 2
  return {
    element,
    side: isAfter ? 'after' : 'before',
    slot: isAfter ? [...slot.slice(0, -1), slot.at(-1)! + 1] : slot,
  }
}
