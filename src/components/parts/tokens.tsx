'use client'

import { createElement, type ReactElement, type ReactNode } from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnId } from '../../checks/names.js'
import { useUi } from '../context/filter-ui.js'
import { useNamedColumns } from '../context/use-named-columns.js'
import type { FilterToken } from './filter-token.js'
import { PinnedColumn } from './pinned-column.js'
import { type KeyedToken, shownTokens } from './shown-tokens.js'
import { Token } from './token.js'
import { TokenProvider } from './token-provider.js'

// React skips an element that is the same as last time.
const DEFAULT_TOKEN = /* @__PURE__ */ createElement(Token)

/** The props of `Filter.Tokens`. */
export interface TokensProps<TColumns extends AnyColumns = AnyColumns> {
  /** The ids of columns that always have a place, first and in this order: a "+ Status" button until they are in use. */
  pinned?: readonly ColumnId<TColumns>[]
  /** Leaves out the words that a `Filter.SearchField` shows. */
  withoutSearch?: boolean
  /** Rendered once for each token. Default: `<Filter.Token />`, with "or" between them under "match any". */
  children?: ReactNode | ((token: FilterToken) => ReactNode)
}

interface TokenListProps extends Omit<TokensProps, 'withoutSearch'> {
  tokens: KeyedToken[]
}

export function TokenList({ tokens, pinned = [], children }: TokenListProps): ReactElement {
  const ui = useUi()
  const locks = tokens.filter(({ token }) => token.locked)
  const own = tokens.filter(({ token }) => !token.locked)
  const ids = useNamedColumns(ui.store, pinned).map(({ id }) => id)
  const places = [...new Set(ids)].map((id) => ({
    id,
    held: own.find(({ token }) => token.column?.id === id),
  }))
  const inPlaces = places.flatMap(({ held }) => held ?? [])
  const others = own.filter((entry) => !inPlaces.includes(entry))
  const [first] = [...inPlaces, ...others]

  function render(entry: KeyedToken): ReactElement {
    const { key, token } = entry
    const isAlternative = ui.top.match === 'any' && !token.locked && entry !== first
    return (
      <TokenProvider key={key} token={token}>
        {children === undefined && isAlternative && (
          <span data-filterbar="token-joiner">{ui.say('or')}</span>
        )}
        {typeof children === 'function'
          ? children(token)
          : children === undefined
            ? DEFAULT_TOKEN
            : children}
      </TokenProvider>
    )
  }

  return (
    <>
      {locks.map(render)}
      {places.map(({ id, held }) => (
        <PinnedColumn key={id} columnId={id} token={held && render(held)} />
      ))}
      {others.map(render)}
    </>
  )
}

/** Repeats its children for each locked and each top-level node. It renders no element around them. */
export function Tokens<TColumns extends AnyColumns = AnyColumns>({
  withoutSearch,
  ...props
}: TokensProps<TColumns>): ReactElement {
  return <TokenList tokens={shownTokens(useUi('Tokens'), withoutSearch)} {...props} />
}
