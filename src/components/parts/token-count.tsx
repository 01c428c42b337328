'use client'

import { useState } from 'react'
import { Glyph } from '../base/icons.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { shownTokens } from './shown-tokens.js'

/** The props of `Filter.TokenCount`. */
export interface TokenCountProps extends PartProps<'button'> {
  /** As on `Filter.Tokens`. */
  withoutSearch?: boolean
}

/** Goes before two or more tokens. It is hidden, until the stylesheet shows it on a phone and folds them away. */
export const TokenCount = /* @__PURE__ */ definePart<'button', TokenCountProps>(
  'TokenCount',
  function useTokenCount({ withoutSearch, ...given }, ref) {
    const ui = useUi('TokenCount')
    const [isExpanded, setExpanded] = useState(false)
    const count = shownTokens(ui, withoutSearch).length
    const label = ui.say('filterCount', { count })
    if (count < 2) return null
    return (
      <PartElement
        as="button"
        name="token-count"
        given={given}
        refs={[ref]}
        data-label={label}
        aria-label={label}
        aria-expanded={isExpanded}
        style={{ display: 'none' }}
        onClick={() => setExpanded(!isExpanded)}
      >
        <Glyph name="down" />
      </PartElement>
    )
  },
)
