import type { Ref, RefCallback } from 'react'
import { type BarLayer, barLayer } from '../base/layers.js'
import { type OpenProps, type PanelProps, type PanelState, usePanel } from '../base/panel-state.js'
import type { PartProps } from '../base/part.js'
import { useMergedRefs } from '../base/use-merged-refs.js'
import { type ShownToken, useShownToken } from './token-provider.js'

/** The props of a token's part that opens a popover. */
export interface TokenButtonProps extends PartProps<'button'>, OpenProps {
  /** The props of the popover's element. Its `children` take the place of the list or editor. */
  contentProps?: PanelProps
}

interface TokenButton {
  token: ShownToken
  panel: PanelState<BarLayer>
  /** For the button. */
  given: PartProps<'button'>
  ref: RefCallback<HTMLElement>
  contentProps: Omit<PanelProps, 'children'>
  content: PanelProps['children']
}

const PART_NAMES = { column: 'TokenColumnPicker', operator: 'TokenOperator', value: 'TokenValue' }

/** What a token's three buttons share. */
export function useTokenButton(
  name: keyof typeof PART_NAMES,
  {
    open,
    defaultOpen,
    onOpenChange,
    contentProps: allContentProps = {},
    ...given
  }: TokenButtonProps,
  forwardedRef: Ref<HTMLElement>,
): TokenButton {
  const token = useShownToken(PART_NAMES[name])
  const { parts } = token.refs
  // "Is empty" has no value to press.
  const fallback = (): HTMLElement | null => parts.operator.current
  const panel = usePanel<BarLayer, HTMLElement>(barLayer, {
    open,
    defaultOpen,
    onOpenChange,
    fallback,
  })
  const ref = useMergedRefs(forwardedRef, useMergedRefs(panel.trigger, parts[name]))
  const { children: content, ...contentProps } = allContentProps
  return { token, panel, given, ref, contentProps, content }
}
