'use client'

import { type ReactElement, useContext } from 'react'
import { sameItems } from '../../model/same-value.js'
import { columnPath } from '../context/column-path.js'
import { useUi } from '../context/filter-ui.js'
import { shownTokens } from '../parts/shown-tokens.js'
import { TokenList, type TokensProps } from '../parts/tokens.js'
import { SectionIdsContext, usePanelRoot } from './panel-context.js'

/** `Filter.Tokens` for all that narrows the rows and is in no section, such as a lock or a group. */
export function Tokens({ children }: Pick<TokensProps, 'children'>): ReactElement {
  usePanelRoot('Panel.Tokens')
  const ui = useUi()
  const ids = useContext(SectionIdsContext) ?? ui.columns.map(({ id }) => id)
  const inSections = ui.readOnly ? [] : ids.map((id) => columnPath(ui, id))
  const tokens = shownTokens(ui).filter(
    ({ token: { path } }) => !path || !inSections.some((other) => other && sameItems(other, path)),
  )
  return <TokenList tokens={tokens}>{children}</TokenList>
}
