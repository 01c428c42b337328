import { type ComponentType, type ReactElement, useRef } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import { onDemand } from '../base/on-demand.js'
import { useAutoFocus } from '../base/panel.js'
import { useUi } from '../context/filter-ui.js'
import type { EarlyTyping } from './edit-target.js'
import type { ValueEditorProps } from './fields.js'
import { StandIn } from './stand-in.js'

/** The editor may arrive after its popover has opened, and must then take the focus itself. */
function Focused({ children }: { children: ReactElement }): ReactElement {
  return (
    <div ref={useAutoFocus()} style={{ display: 'contents' }}>
      {children}
    </div>
  )
}

const focused = (Editor: ComponentType<ValueEditorProps>) => (props: ValueEditorProps) => (
  <Focused>
    <Editor {...props} />
  </Focused>
)

// These read values as each locale types them, which is most of their weight.
const Dates = onDemand(async () => focused((await import('./date-editor.js')).DateEditor))
const Numbers = onDemand(async () => focused((await import('./number-editor.js')).NumberEditor))

export function LazyEditor(props: ValueEditorProps): ReactElement {
  const Editor = props.operator.kind.name === 'number' ? Numbers : Dates
  const failure = (
    <Focused>
      <div data-filterbar="error">{useUi().say('loadFailed')}</div>
    </Focused>
  )
  const early = useRef<EarlyTyping>(undefined)
  const fallback = (
    <>
      {/* Only the editor can spell a value that is already there. */}
      {props.target.condition.values.length === 0 && <StandIn {...props} early={early} />}
      <div data-filterbar="slider-area" />
    </>
  )
  return <Editor {...props} early={early} fallback={fallback} failure={failure} />
}

/** Called a step before an editor can open, so that it is mostly there in time. */
export function preloadEditors(columns: readonly Pick<ColumnConfig, 'type'>[]): void {
  if (columns.some(({ type }) => type.startsWith('date'))) Dates.preload()
  if (columns.some(({ type }) => type.startsWith('number'))) Numbers.preload()
}
