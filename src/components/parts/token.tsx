'use client'

import { createElement, type ReactElement, type ReactNode, useRef } from 'react'
import { isUnfinished } from '../../formats/read-condition.js'
import { conditionsIn, editAt } from '../../model/tree.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { holdsFocus } from '../base/focus.js'
import { Glyph, Icon } from '../base/icons.js'
import { usePanel } from '../base/panel.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useParent } from '../context/use-parent.js'
import type { FilterToken } from './filter-token.js'
import { TokenOperator } from './token-operator.js'
import {
  ShownTokenContext,
  TokenControlsContext,
  TokenProvider,
  useToken,
} from './token-provider.js'
import { lockTokenState, nodeKeys, tokenState } from './token-state.js'
import { TokenValue } from './token-value.js'

/** The column's icon and name. For a group, a lock or a fault, it has the sign for that. */
export const TokenColumn = /* @__PURE__ */ definePart<'span'>(
  'TokenColumn',
  function useTokenColumn(given, ref) {
    const { column, columnName, error, locked } = useToken('TokenColumn')
    const sign = error ? 'warning' : locked ? 'lock' : column ? undefined : 'group'
    return (
      <PartElement as="span" name="token-column" given={given} refs={[ref]}>
        {sign ? <Glyph name={sign} /> : <Icon icon={column?.icon} />}
        {column && <span data-filterbar="token-text">{columnName}</span>}
      </PartElement>
    )
  },
)

/** The button that removes the token. */
export const TokenRemove = /* @__PURE__ */ definePart<'button'>(
  'TokenRemove',
  function useTokenRemove(given, ref) {
    const { sentence, say, latest, isEditable, passFocusOn } = useToken('TokenRemove')
    if (!isEditable) return null
    const remove = (): void => {
      passFocusOn()
      const { ui, token } = latest.current
      ui.editNodes((nodes) => editAt(nodes, token.path!, () => undefined))
    }
    return (
      <PartElement
        as="button"
        name="token-remove"
        given={given}
        refs={[ref]}
        aria-label={say('remove', { filter: sentence })}
        suppressHydrationWarning
        onClick={remove}
      >
        <Glyph name="close" />
      </PartElement>
    )
  },
)

/** One condition or group. With no children it has its four parts. */
export const Token = /* @__PURE__ */ definePart<'div'>('Token', function useTokenRoot(given, ref) {
  const state = useParent(ShownTokenContext, 'Tokens', 'Token')
  const element = useRef<HTMLDivElement>(null)
  const operatorPanel = usePanel()
  const valuePanel = usePanel(() => operatorPanel.trigger.current)
  const passFocusOn = (): void => {
    // Closing by a click elsewhere has put focus where the person wants it.
    if (document.activeElement !== document.body && !holdsFocus(element.current)) return
    const { ui } = state.latest.current
    const index = ui
      .elements('token-remove')
      .findIndex((button) => element.current?.contains(button))
    ui.focusSoon(
      () =>
        ui.elements('token-remove')[index] ??
        ui.elements('token-remove').at(-1) ??
        ui.elements('trigger').at(-1),
    )
  }
  // It may also be taken away from outside, as by the Back button.
  const onUnmount = useLatest(() => holdsFocus(element.current) && passFocusOn())
  useBrowserLayoutEffect(() => () => void onUnmount.current(), [onUnmount])

  const { node, column, selection, sentence, error, locked, say } = state
  const controls = {
    ...state,
    element,
    operatorPanel,
    valuePanel,
    passFocusOn,
  }
  return (
    <TokenControlsContext.Provider value={controls}>
      <PartElement
        as="div"
        name="token"
        given={given}
        refs={[ref, element]}
        role="group"
        aria-label={locked ? say('locked', { filter: sentence }) : sentence}
        suppressHydrationWarning
        data-column={column?.id}
        data-type={column?.type ?? (node.columnId === undefined ? 'group' : undefined)}
        data-disabled={flag(node.disabled)}
        data-invalid={flag(error)}
        data-locked={flag(locked)}
        data-unfinished={flag(selection && isUnfinished(selection.condition, column!))}
      >
        <TokenColumn />
        <TokenOperator />
        <TokenValue />
        <TokenRemove />
      </PartElement>
    </TokenControlsContext.Provider>
  )
})

// React skips an element that is the same as last time.
const DEFAULT_TOKEN = /* @__PURE__ */ createElement(Token)

export interface TokensProps {
  /** Rendered once for each token. Default: `<Filter.Token />`, with "or" between them under "match any". */
  children?: ReactNode | ((token: FilterToken) => ReactNode)
}

/** Repeats its children for each locked and each top-level node. It renders no element around them. */
export function Tokens({ children }: TokensProps): ReactElement {
  const ui = useUi('Tokens')
  const { lockedFilters, filters } = ui.snapshot
  const given = new Set(
    conditionsIn(ui.props.filters ?? filters).map((condition) => condition.columnId),
  )
  const isWithheld = (id: string | undefined): boolean =>
    !given.has(id!) && filters.some((node) => node.columnId === id)
  const tokens = [
    ...lockedFilters.flatMap((node) => lockTokenState(ui, node) ?? []),
    ...ui.top.nodes.map((node, index) => tokenState(ui, node, [index])),
  ]
  const keys = nodeKeys(tokens.map((token) => token.node))
  const shown = [...tokens.entries()].filter(
    ([, { locked, node }]) => locked || node.columnId === undefined || !isWithheld(node.columnId),
  )
  const followsAlternative = (place: number): boolean =>
    ui.top.match === 'any' && place > 0 && !shown[place - 1]![1].locked
  return (
    <>
      {shown.map(([index, token], place) => (
        <TokenProvider key={keys[index]} token={token}>
          {children === undefined && followsAlternative(place) && (
            <span data-filterbar="token-joiner">{ui.say('or')}</span>
          )}
          {typeof children === 'function'
            ? children(token)
            : children === undefined
              ? DEFAULT_TOKEN
              : children}
        </TokenProvider>
      ))}
    </>
  )
}
