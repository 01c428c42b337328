import { fold } from '../../values/fold.js'
import { foldedLabels, type Labelled } from './folded-labels.js'

/** The items whose label has the text: first those that start with it, then those with a word that does. */
export function searchLabels<TItem extends Labelled>(
  items: readonly TItem[],
  search: string,
): readonly TItem[] {
  const text = fold(search.trim())
  if (!text) return items
  const ranks: TItem[][] = [[], [], [], []]
  foldedLabels(items).forEach((label, index) => {
    if (!label.includes(text)) return
    const rank =
      label === text ? 0 : label.startsWith(text) ? 1 : label.includes(` ${text}`) ? 2 : 3
    ranks[rank]!.push(items[index]!)
  })
  return ranks.flat()
}
