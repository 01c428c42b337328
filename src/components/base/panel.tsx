import type { ReactElement, ReactNode } from 'react'
import { useIsHydrated } from '../../react/use-is-hydrated.js'
import { CloseContext } from '../context/opened-in.js'
import { usePopoverComponent } from '../context/popover-component.js'
import { useLayer } from './layers.js'
import type { OnDemand } from './on-demand.js'
import type { Frame, PanelState, PopoverProps } from './panel-state.js'
import { StandIn } from './stand-in.js'
import { useHandover } from './use-handover.js'
import { useMergedRefs } from './use-merged-refs.js'

interface PanelProps<TLayer> extends Omit<PopoverProps, 'state' | 'keepsFocus' | 'children'> {
  state: PanelState<TLayer>
  /** It opens on an editor, whose typed text applies on closing. */
  isEditor?: boolean
  /** The contents, made of the layer's parts. */
  children(layer: TLayer): ReactNode
}

function OpenPanel<TLayer>({
  layer,
  children,
  isEditor = false,
  forwardedRef,
  ...props
}: PanelProps<TLayer> & { layer: OnDemand<TLayer & Frame> }): ReactElement {
  const { phase, field, popover, recorder, dismiss } = useHandover(props.state, layer, isEditor)
  const ref = useMergedRefs(forwardedRef, popover)
  const loaded = phase === 'handing-over' || phase === 'open' ? layer.loaded : undefined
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
      {loaded && (
        <loaded.Popover {...props} forwardedRef={ref}>
          <CloseContext.Provider value={props.state.close}>
            {children(loaded)}
          </CloseContext.Provider>
        </loaded.Popover>
      )}
    </>
  )
}

/** The shell's half of a popover. The other half, and the contents, come from the opened layer. */
export function Panel<TLayer>(props: PanelProps<TLayer>): ReactElement | null {
  const popoverComponent = usePopoverComponent()
  const layer = useLayer(props.state.layer, popoverComponent)
  // For one that starts open: a server and a browser may differ in what they have loaded.
  const isHydrated = useIsHydrated()
  if (!props.state.isOpen || !isHydrated) return null
  return <OpenPanel key={popoverComponent ? 'app' : 'own'} layer={layer} {...props} />
}
