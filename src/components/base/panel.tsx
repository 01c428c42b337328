import type { ReactElement, ReactNode } from 'react'
import type { Layer, PanelState, PopoverProps } from './panel-state.js'
import { StandIn } from './stand-in.js'
import { useHandover } from './use-handover.js'
import { useLoadWhenIdle } from './use-load-when-idle.js'
import { useMergedRefs } from './use-merged-refs.js'

interface OpenPanelProps<TLayer> extends Omit<PopoverProps, 'state' | 'keepsFocus' | 'children'> {
  state: PanelState<TLayer, HTMLElement>
  /** It opens on an editor, whose typed text applies on closing. */
  isEditor?: boolean
  /** The contents, made of the layer's parts. */
  children(layer: TLayer): ReactNode
}

function OpenPanel<TLayer extends Layer>({
  children,
  isEditor = false,
  forwardedRef,
  ...props
}: OpenPanelProps<TLayer>): ReactElement {
  const { phase, field, popover, recorder, dismiss } = useHandover(props.state, isEditor)
  const ref = useMergedRefs(forwardedRef, popover)
  const layer = phase === 'handing-over' || phase === 'open' ? props.state.layer.loaded : undefined
  return (
    <>
      {phase !== 'dismissed' && phase !== 'open' && (
        <StandIn
          {...props}
          field={field}
          recorder={recorder}
          hasFailed={phase === 'failed'}
          onDismiss={dismiss}
        />
      )}
      {layer && (
        <layer.Popover {...props} forwardedRef={ref}>
          {children(layer)}
        </layer.Popover>
      )}
    </>
  )
}

/** The shell's half of a popover. The other half, and the contents, come from a module of the opened layer. */
export function Panel<TLayer extends Layer>(props: OpenPanelProps<TLayer>): ReactElement | null {
  useLoadWhenIdle(props.state.layer)
  return props.state.isOpen ? <OpenPanel {...props} /> : null
}
