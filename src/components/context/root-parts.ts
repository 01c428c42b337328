/** How the parts of one root reach each other, and pass the focus on. None of it changes between renders. */
import { createContext, type KeyboardEvent, type RefObject, useState } from 'react'
import type { FilterPath } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { isShown } from '../base/focus.js'
import { useParent } from './use-parent.js'

type ElementRef = RefObject<HTMLElement | null>

export type TokenPartName = 'column' | 'operator' | 'value' | 'remove'

/** What each kind of part tells the others, besides its element. */
interface Details {
  /** A button that adds a condition; in the builder, to the group at `path`. */
  trigger: { path?: FilterPath }
  pinned: object
  searchInput: object
  sectionToggle: object
  /** Says why typed text was not applied, once its editor has closed. */
  notice: { tell(issue: FilterIssue): void }
  builderHandle: { path: FilterPath }
  /** Where a node that is dragged in the builder can go. */
  dropPlace: { slot?: FilterPath; isRow?: boolean }
  token: {
    columnId?: string
    locked: boolean
    parts: Record<TokenPartName, ElementRef>
    openValue(): void
    /** Does what its remove button would, if it has one. */
    remove(event: KeyboardEvent): void
  }
}

type Kind = keyof Details

export type MountedPart<TKind extends Kind> = Details[TKind] & { element: HTMLElement }

type FindElement = () => HTMLElement | null | undefined

export interface RootParts {
  root: RefObject<HTMLDivElement | null>
  /** This root's parts of a kind, in the page's order. */
  list<TKind extends Kind>(kind: TKind): MountedPart<TKind>[]
  /** Where the focus goes when its element has gone: the Filter button, or what a root has in its place. */
  home(): HTMLElement | undefined
  /** Moves focus once the next render is on screen. Of several requests, the first that finds an element holds. */
  focusSoon(find: FindElement): void
}

interface Entry {
  kind: Kind
  element: ElementRef
  details: { current: object }
}

interface Registry extends RootParts {
  entries: Set<Entry>
  moveFocus(): void
}

export function inPageOrder(a: { element: Element }, b: { element: Element }): number {
  return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
}

function createRegistry(): Registry {
  const root: RootParts['root'] = { current: null }
  const entries = new Set<Entry>()
  let focusRequests: FindElement[] = []

  function list<TKind extends Kind>(kind: TKind): MountedPart<TKind>[] {
    return [...entries]
      .filter((entry) => entry.kind === kind && entry.element.current?.isConnected)
      .map(({ element, details }) => ({ ...details.current, element: element.current! }))
      .sort(inPageOrder) as MountedPart<TKind>[]
  }

  function home(): HTMLElement | undefined {
    const part = list('trigger').at(-1) ?? list('searchInput')[0] ?? list('sectionToggle')[0]
    return part?.element ?? root.current ?? undefined
  }

  function moveFocus(): void {
    const requests = focusRequests
    focusRequests = []
    for (const find of requests) {
      const wanted = find()
      if (!wanted) continue
      const target = isShown(wanted) ? wanted : home()
      target?.focus()
      return
    }
  }

  return { root, entries, list, home, moveFocus, focusSoon: (find) => focusRequests.push(find) }
}

export const RootPartsContext = /* @__PURE__ */ createContext<Registry | undefined>(undefined)

/** For the component that provides them, which must render on each edit. */
export function useNewRootParts(): Registry {
  const [registry] = useState(createRegistry)
  useBrowserLayoutEffect(registry.moveFocus)
  return registry
}

export function useRootParts(part?: string): RootParts {
  return useParent(RootPartsContext, 'Root', part)
}

/** Lets the root's other parts find this one. */
export function useListedPart<TKind extends Kind>(
  kind: TKind,
  element: ElementRef,
  given: Details[TKind],
): void {
  const { entries } = useParent(RootPartsContext, 'Root')
  const details = useLatest(given)
  useBrowserLayoutEffect(() => {
    const entry = { kind, element, details }
    entries.add(entry)
    return () => void entries.delete(entry)
  }, [entries, kind, element, details])
}
