import { fold } from '../../values/fold.js'

export type Labelled = { label: string }

const foldedByList = new WeakMap<object, string[]>()

/** Kept for as long as the list is, so that only the first search of it pays for this. */
export function foldedLabels(items: readonly Labelled[]): string[] {
  const labels = foldedByList.get(items) ?? items.map((item) => fold(item.label))
  foldedByList.set(items, labels)
  return labels
}
