import { type ComponentType, createElement, isValidElement, type ReactElement } from 'react'
import type { ColumnIcon } from '../../columns/config.js'

const PATHS = {
  filter: 'M2 4h12M4.5 8h7M6.5 12h3',
  close: 'm4.5 4.5 7 7m0-7-7 7',
  check: 'm3.5 8.5 3 3 6-7',
  back: 'm10 3.5-4.5 4.5 4.5 4.5',
  forward: 'm6 3.5 4.5 4.5L6 12.5',
  down: 'm3.5 6 4.5 4.5L12.5 6',
  plus: 'M8 3.5v9M3.5 8h9',
  warning: 'M8 2.5 14 13H2zM8 7v2.5M8 11.2v.1',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  group: 'M5 2.5C2 5.5 2 10.5 5 13.5M11 2.5c3 3 3 8 0 11',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0m-1.2 3.3 3.2 3.2',
  undo: 'M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3',
  grip: 'M6 4h.1M10 4h.1M6 8h.1M10 8h.1M6 12h.1M10 12h.1',
  bookmark: 'M4 2.5h8v11l-4-3-4 3z',
  pencil: 'm3 13 .5-3L11 2.5 13.5 5 6 12.5z',
  trash: 'M3 4.5h10M6.5 2.5h3M4.5 4.5l.5 9h6l.5-9',
  columns: 'M2.5 3h11v10h-11zM8 3v10',
  empty: 'M13 8A5 5 0 1 1 3 8a5 5 0 0 1 10 0M4.5 11.5l7-7',
}

export type GlyphName = keyof typeof PATHS

export function Glyph({ name }: { name: GlyphName }): ReactElement {
  return (
    <svg
      data-filterbar="glyph"
      data-name={name}
      aria-hidden="true"
      width="14"
      height="14"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  )
}

/** An app's icon may be a component or an element. */
export function iconElement(icon: ColumnIcon): ReactElement {
  return isValidElement(icon) ? icon : createElement(icon as ComponentType)
}

export function Icon({ icon }: { icon: ColumnIcon | undefined }): ReactElement | null {
  if (!icon) return null
  return (
    <span data-filterbar="icon" aria-hidden="true">
      {iconElement(icon)}
    </span>
  )
}
