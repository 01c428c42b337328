/** Where TanStack Table keeps its state. */
export interface SlicedTable {
  /** Version 9. */
  atoms?: object
  /** Version 8. */
  getState?(): object
}

type Atoms = Record<string, { get(): unknown } | undefined>

/** One slice of that state, such as `sorting`. Nothing if the table lacks the feature. */
export function stateOf(table: SlicedTable, slice: string): unknown {
  if (table.atoms) return (table.atoms as Atoms)[slice]?.get()
  return (table.getState?.() as Record<string, unknown> | undefined)?.[slice]
}
