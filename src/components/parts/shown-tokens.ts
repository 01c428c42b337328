import { isSearched } from '../../columns/settings.js'
import { conditionsIn } from '../../model/tree.js'
import { isSearchWord } from '../../store/search-words.js'
import type { FilterUi } from '../context/filter-ui.js'
import { lockTokenState, nodeKeys, type TokenState, tokenState } from './token-state.js'

export interface KeyedToken {
  key: string
  token: TokenState
}

/** With no column to look in, any word would give no rows. */
export function hasSearchField({ readOnly, scope }: FilterUi): boolean {
  return !readOnly && !scope.isFlat && scope.columns.list.some(isSearched)
}

/** Several parts of one render ask for them. */
const tokensByRender = new WeakMap<FilterUi, TokenState[]>()

function allTokens(ui: FilterUi): TokenState[] {
  const tokens = tokensByRender.get(ui) ?? [
    ...ui.snapshot.lockedFilters.flatMap((node) => lockTokenState(ui, node) ?? []),
    ...ui.top.nodes.map((node, index) => tokenState(ui, node, [index])),
  ]
  tokensByRender.set(ui, tokens)
  return tokens
}

/** The locks and the top-level nodes, but for those that the app withholds or a search field shows. */
export function shownTokens(ui: FilterUi, withoutSearch = false): KeyedToken[] {
  const { filters } = ui.snapshot
  const given = new Set(
    conditionsIn(ui.props.filters ?? filters).map((condition) => condition.columnId),
  )
  const isWithheld = (id: string | undefined): boolean =>
    id !== undefined && !given.has(id) && filters.some((node) => node.columnId === id)
  const hasField = withoutSearch && hasSearchField(ui) && ui.top.match === 'all'
  const tokens = allTokens(ui)
  const keys = nodeKeys(tokens.map((token) => token.node))
  return tokens
    .map((token, index) => ({ key: keys[index]!, token }))
    .filter(
      ({ token: { locked, node } }) =>
        locked || !(isWithheld(node.columnId) || (hasField && isSearchWord(node))),
    )
}
