import type { FilterJSONNode } from '../formats/filter-json.js'
import { isFields } from '../model/fields.js'

const VERSION = 1

/** A named filter. */
export interface SavedView {
  id: string
  name: string
  /** The shared JSON, as it was saved. */
  filters: FilterJSONNode[]
  /** The sort and other state of the table, as it was saved and not yet checked. */
  tableState?: unknown
}

export function writeView({ name, filters, tableState }: Omit<SavedView, 'id'>): string {
  return JSON.stringify({ version: VERSION, name, filters, tableState })
}

/** For text that `readView` accepts. Keys that this version does not know stay. */
export function rewriteView(text: string, change: Partial<Omit<SavedView, 'id'>>): string {
  return JSON.stringify({ ...JSON.parse(text), ...change })
}

export function readView(id: string, text: string): SavedView | 'corrupt' | 'newer' {
  let stored: unknown
  try {
    stored = JSON.parse(text)
  } catch {
    return 'corrupt'
  }
  if (!isFields(stored)) return 'corrupt'
  const { version, name, filters, tableState } = stored
  if (typeof version === 'number' && version > VERSION) return 'newer'
  return version === VERSION && typeof name === 'string' && Array.isArray(filters)
    ? { id, name, filters, ...(tableState !== undefined && { tableState }) }
    : 'corrupt'
}

/** `crypto.randomUUID` would need a secure context. */
export function newViewId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 10)
}
