import { keepIfEqual, sameItems } from '../../model/same-value.js'
import type { Derived } from './derived.js'
import { type RowTree, withAncestors } from './row-tree.js'

export interface ShownInputs<TData> {
  data: readonly TData[]
  tree: RowTree<TData> | undefined
  /** The rows that match, at any depth. */
  matches: TData[]
}

export interface ShownRows<TData> {
  filteredData: TData[]
  getFilteredSubRows(row: TData): TData[]
}

const noSubRows = (): never[] => []

/** The matches as the app draws them: in a tree, under their parents. */
export function showRows<TData>(
  { data, tree, matches }: ShownInputs<TData>,
  last: Derived<ShownInputs<TData>, ShownRows<TData>> | undefined,
): ShownRows<TData> {
  if (!tree) return { filteredData: matches, getFilteredSubRows: noSubRows }
  const shown = withAncestors(tree, matches)
  const isShown = (row: TData): boolean => shown.has(row)
  const roots = tree.roots.every(isShown) ? (data as TData[]) : tree.roots.filter(isShown)
  const isUnchanged = last?.inputs.tree === tree && last.inputs.matches === matches
  if (isUnchanged && sameItems(last.value.filteredData, roots)) return last.value
  return {
    filteredData: keepIfEqual(last?.value.filteredData, roots, sameItems),
    getFilteredSubRows: (row) => tree.branches.get(row)?.filter(isShown) ?? [],
  }
}
