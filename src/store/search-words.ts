import { topLevelOf, withTopLevel } from '../formats/top-level.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersState,
  SEARCH_ID,
} from '../model/filters.js'
import { isCondition } from '../model/tree.js'

// A plain search field stands for one free-text condition for each word, all of which must hold.

export function isSearchWord(node: FilterNode): node is FilterModel {
  if (!isCondition(node) || node.columnId !== SEARCH_ID || node.disabled) return false
  const [word, other] = node.values
  // The field has no way to write a phrase that holds a quote.
  const canBeWritten = typeof word === 'string' && !(word.includes('"') && /\s|^"/.test(word))
  return node.operator === 'contains' && canBeWritten && other === undefined
}

/** The field's text for the filters. */
export function searchTextOf(filters: FiltersState): string {
  const { match, nodes } = topLevelOf(filters)
  return (match === 'all' ? nodes.filter(isSearchWord) : [])
    .map((node) => `${node.values[0]}`)
    .map((word) => (/\s/.test(word) ? `"${word}"` : word))
    .join(' ')
}

/** Puts the words and "quoted phrases" of a text in the place of the filters' own. */
export function withSearchText(filters: FiltersState, text: string): FiltersState {
  const found = [...text.matchAll(/"([^"]*)"?|\S+/g)].map(([word, phrase]) =>
    (phrase ?? word).trim(),
  )
  const words = [...new Set(found.filter(Boolean))].map((word) => ({
    columnId: SEARCH_ID,
    type: 'text' as const,
    operator: 'contains',
    values: [word],
  }))
  const { match, nodes } = topLevelOf(filters)
  // A search always narrows, so under "match any" it goes beside the alternatives and not among them.
  if (match === 'any' && words.length === 0) return filters
  if (match === 'any') return [...(nodes.length > 1 ? filters : nodes), ...words]
  const others = nodes.filter((node) => !isSearchWord(node))
  return words.length > 0 ? withTopLevel('all', [...others, ...words]) : others
}
