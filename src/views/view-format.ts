import type { FilterJSONNode } from '../formats/filter-json.js'
import { isFields } from '../model/fields.js'

const VERSION = 1

/** A named filter. */
export interface SavedView {
  id: string
  name: string
  /** The shared JSON, as it was saved. */
  filters: FilterJSONNode[]
}

export function writeView({ name, filters }: Omit<SavedView, 'id'>): string {
  return JSON.stringify({ version: VERSION, name, filters })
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
  const { version, name, filters } = stored
  if (typeof version === 'number' && version > VERSION) return 'newer'
  return version === VERSION && typeof name === 'string' && Array.isArray(filters)
    ? { id, name, filters }
    : 'corrupt'
}

/** `crypto.randomUUID` would need a secure context. */
export function newViewId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 10)
}
