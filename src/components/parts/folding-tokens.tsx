import { type ReactElement, useState } from 'react'
import { Glyph } from '../base/icons.js'
import { useWords } from '../context/words.js'
import type { KeyedToken } from './shown-tokens.js'
import { TokenList } from './tokens.js'

interface FoldingTokensProps {
  tokens: KeyedToken[]
  pinned?: readonly string[]
}

/** The bar's tokens. On a phone, the stylesheet shows their count, and folds those after it away. */
export function FoldingTokens({ tokens, pinned }: FoldingTokensProps): ReactElement {
  const { say } = useWords()
  const [isExpanded, setExpanded] = useState(false)
  const label = say('filterCount', { count: tokens.length })
  return (
    <>
      {tokens.length > 1 && (
        <button
          type="button"
          data-filterbar="token-count"
          data-label={label}
          aria-label={label}
          aria-expanded={isExpanded}
          style={{ display: 'none' }}
          onClick={() => setExpanded(!isExpanded)}
        >
          <Glyph name="down" />
        </button>
      )}
      <TokenList tokens={tokens} pinned={pinned} />
    </>
  )
}
