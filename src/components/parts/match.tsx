'use client'

import { withTopLevel } from '../../formats/top-level.js'
import { isSearchWord, searchTextOf, withSearchText } from '../../store/search-words.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { shownTokens } from './shown-tokens.js'

/** The props of `Filter.Match`. */
export interface MatchProps extends PartProps<'button'> {
  /** For a bar with a `Filter.SearchField`, whose words must still all be found under "match any". */
  withoutSearch?: boolean
}

/** Switches between "match all" and "match any". Absent while all of fewer than two must match. */
export const Match = /* @__PURE__ */ definePart<'button', MatchProps>(
  'Match',
  function useMatch({ withoutSearch, ...given }, ref) {
    const ui = useUi('Match')
    const parts = useRootParts()
    const { match, nodes } = ui.top
    const joined = withoutSearch
      ? shownTokens(ui, true).filter(({ token }) => !token.locked)
      : nodes
    if (ui.scope.isFlat || (match === 'all' && joined.length < 2)) return null

    function toggle(): void {
      const searchText = withoutSearch && searchTextOf(ui.editedFilters)
      // The button is about to go.
      if (searchText || nodes.length < 2) parts.focusSoon(parts.home)
      if (!searchText) return void ui.actions.setMatch(match === 'all' ? 'any' : 'all')
      const others = nodes.filter((node) => !isSearchWord(node))
      ui.editTo(withSearchText(withTopLevel('any', others), searchText))
    }
    return (
      <PartElement
        as={ui.readOnly ? 'span' : 'button'}
        name="match"
        given={given}
        refs={[ref]}
        data-match={match}
        {...(!ui.readOnly && { onClick: toggle })}
      >
        {ui.say(match === 'all' ? 'matchAll' : 'matchAny')}
      </PartElement>
    )
  },
)
