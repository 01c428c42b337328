import { sameItems } from '../../model/same-value.js'

/** Tree data, as it was when it was read. */
export interface RowTree<TData> {
  roots: readonly TData[]
  /** Each row once, parents before their children. */
  rows: readonly TData[]
  /** The rows that have children. Each comes after those among its descendants. */
  branches: ReadonlyMap<TData, readonly TData[]>
}

/** With a stack of its own, so that no depth is too much. */
export function readRowTree<TData>(
  data: readonly TData[],
  getSubRows: (row: TData) => readonly TData[] | null | undefined,
): RowTree<TData> {
  const roots = [...data]
  const seen = new Set<TData>()
  const branches = new Map<TData, readonly TData[]>()
  const ancestors = new Set<TData>()
  const stack: { parent?: TData; children: readonly TData[]; next: number }[] = [
    { children: roots, next: 0 },
  ]
  for (let level = stack.at(-1); level; level = stack.at(-1)) {
    if (level.next === level.children.length) {
      stack.pop()
      if (ancestors.delete(level.parent!)) branches.set(level.parent!, level.children)
      continue
    }
    const row = level.children[level.next++]!
    if (ancestors.has(row))
      throw new Error('filterbar: a row is among its own sub-rows. Check getSubRows for a cycle.')
    if (seen.has(row)) continue
    seen.add(row)
    const children = getSubRows(row) ?? []
    if (!Array.isArray(children))
      throw new TypeError('filterbar: getSubRows must return an array of rows, or nothing.')
    if (children.length === 0) continue
    ancestors.add(row)
    stack.push({ parent: row, children: [...children], next: 0 })
  }
  return { roots, rows: [...seen], branches }
}

export function sameTree<TData>(a: RowTree<TData>, b: RowTree<TData>): boolean {
  return (
    sameItems(a.roots, b.roots) &&
    sameItems([...a.branches.keys()], [...b.branches.keys()]) &&
    sameItems([...a.branches.values()], [...b.branches.values()], sameItems)
  )
}

/** The matches, and every row above one. */
export function withAncestors<TData>(
  { branches }: RowTree<TData>,
  matches: readonly TData[],
): Set<TData> {
  const shown = new Set(matches)
  for (const [parent, children] of branches)
    if (children.some((child) => shown.has(child))) shown.add(parent)
  return shown
}
