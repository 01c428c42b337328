'use client'

import type { FilterMatch } from '../../formats/top-level.js'
import { editAt } from '../../model/tree.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useMembers } from './builder-context.js'

/** The props of `Builder.MatchOption`. */
export interface MatchOptionProps extends PartProps<'button'> {
  match: FilterMatch
}

/** The button for "Match all" or for "Match any". */
export const MatchOption = /* @__PURE__ */ definePart<'button', MatchOptionProps>(
  'Builder.MatchOption',
  function useMatchOption({ match, ...given }, ref) {
    const { nodes, path, match: current } = useMembers('Builder.MatchOption')
    const ui = useUi()
    if (match !== 'all' && match !== 'any')
      throw new Error('filterbar: <Builder.MatchOption> needs match="all" or match="any".')
    if (ui.scope.isFlat) return null

    function choose(): void {
      if (path.length === 0) return void ui.actions.setMatch(match)
      ui.editNodes((all) =>
        editAt(all, path, ({ disabled }) =>
          match === 'any' ? { or: nodes, disabled } : { and: nodes, disabled },
        ),
      )
    }
    return (
      <PartElement
        as="button"
        name="mode"
        given={given}
        refs={[ref]}
        aria-pressed={match === current}
        data-state={match === current ? 'on' : 'off'}
        disabled={ui.readOnly}
        onClick={choose}
      >
        {ui.say(match === 'all' ? 'matchAll' : 'matchAny')}
      </PartElement>
    )
  },
)

/** Whether all or any of the nearest group must match. With no children it has both options. */
export const Match = /* @__PURE__ */ definePart<'div'>(
  'Builder.Match',
  function useMatch(given, ref) {
    const { match } = useMembers('Builder.Match')
    if (useUi().scope.isFlat) return null
    return (
      <PartElement as="div" name="modes" given={given} refs={[ref]} data-match={match}>
        <MatchOption match="all" />
        <MatchOption match="any" />
      </PartElement>
    )
  },
)
