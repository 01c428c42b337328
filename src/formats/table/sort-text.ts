/** One key of a sort, as TanStack Table has it. */
export interface SortKey {
  id: string
  desc: boolean
}

// An id may hold the marks that the text is made of.
const ESCAPES: Record<string, string> = { '%': '%25', ',': '%2C', '-': '%2D' }

export function writeSort(keys: readonly SortKey[]): string {
  const escaped = (id: string): string => id.replace(/^-|[%,]/g, (mark) => ESCAPES[mark]!)
  return keys.map(({ id, desc }) => `${desc ? '-' : ''}${escaped(id)}`).join()
}

/** An id that comes again could not change the order, and is left out. */
export function readSort(text: string): SortKey[] {
  const keys = new Map<string, SortKey>()
  for (const term of text.split(',')) {
    const id = term.replace(/^-/, '').replace(/%2[5CD]/g, decodeURIComponent)
    if (term !== '' && !keys.has(id)) keys.set(id, { id, desc: term.startsWith('-') })
  }
  return [...keys.values()]
}
