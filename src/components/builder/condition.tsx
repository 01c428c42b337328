'use client'

import { useMemo } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { useParent } from '../context/use-parent.js'
import { Token, useListedToken } from '../parts/token.js'
import type { TokenButtonProps } from '../parts/token-button.js'
import { TokenColumnPicker } from '../parts/token-column.js'
import { TokenOperator } from '../parts/token-operator.js'
import { InTokenContext, type ShownToken, ShownTokenContext } from '../parts/token-provider.js'
import { TokenValue } from '../parts/token-value.js'
import { useBuilder, useNodeOfKind } from './builder-context.js'
import { useDropPlace } from './drop-places.js'
import { Handle } from './handle.js'
import { Count, Hint, Not } from './labels.js'

/** With no `Filter.Token` in it, the row is the token: the arrow keys, Backspace and the focus go by it. */
function useRowAsToken(token: ShownToken, row: { current: HTMLElement | null }): void {
  const { element } = token.refs
  useBrowserLayoutEffect(() => {
    if (!element.current?.isConnected) element.current = row.current
  })
  const rowIfToken = useMemo(
    () => ({
      get current() {
        return element.current === row.current ? row.current : null
      },
    }),
    [element, row],
  )
  useListedToken(token, rowIfToken)
}

/** One condition's row. `useToken` and the `Filter.Token*` parts work in it. */
export const Condition = /* @__PURE__ */ definePart<'div'>(
  'Builder.Condition',
  function useCondition(given, ref) {
    const { path, view } = useNodeOfKind('condition', 'Builder.Condition')
    const token = useParent(ShownTokenContext, 'Builder.Nodes')
    const { element, attributes } = useDropPlace(path, { asChild: given.asChild, isRow: true })
    useRowAsToken(token, element)
    return (
      <InTokenContext.Provider value={true}>
        <PartElement
          as="div"
          name="builder-row"
          given={given}
          refs={[ref, element]}
          data-disabled={flag(view.disabled)}
          data-negated={flag(view.negated)}
          data-invalid={flag(token.error)}
          {...attributes}
        >
          <Handle />
          <Not />
          <Token data-disabled={flag(view.disabled)} />
          <Hint />
          <Count />
        </PartElement>
      </InTokenContext.Provider>
    )
  },
)

function useConditionToken(part: string): ShownToken {
  useBuilder(part)
  useParent(InTokenContext, 'Builder.Condition', part)
  return useParent(ShownTokenContext, 'Builder.Condition', part)
}

/** The column's name, which opens a list of the others. */
export const Column = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'Builder.Column',
  function useColumn(props, ref) {
    useConditionToken('Builder.Column')
    return <TokenColumnPicker {...props} ref={ref} />
  },
)

/** The operator, which opens a list of the column's others. */
export const Operator = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'Builder.Operator',
  function useOperator(props, ref) {
    useConditionToken('Builder.Operator')
    return <TokenOperator {...props} ref={ref} />
  },
)

/** The values, which open their editor. */
export const Value = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'Builder.Value',
  function useValue(props, ref) {
    const { refs } = useConditionToken('Builder.Value')
    // A row may be as wide as the page, so the editor opens by the button and not by the row.
    const anchor = useMemo(
      () => ({
        get current() {
          return refs.parts.value.current ?? refs.element.current
        },
      }),
      [refs],
    )
    const contentProps = { anchor, ...props.contentProps }
    return <TokenValue {...props} contentProps={contentProps} ref={ref} />
  },
)
