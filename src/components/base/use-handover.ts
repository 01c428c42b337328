import { type RefObject, useEffect, useImperativeHandle, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { useLatest } from '../../react/use-latest.js'
import { focusedBeside } from './focus.js'
import type { OnDemand } from './on-demand.js'
import type { Frame, PanelState } from './panel-state.js'
import { createRecorder, type Recorder, type TypedAhead } from './typed-ahead.js'

/**
 * - `loading`, `failed`: the stand-in shows.
 * - `dismissed`: nothing shows, but what was entered is still to be applied.
 * - `handing-over`: both show, for a moment. A phone's keyboard would close if the focused field went first.
 * - `open`: the popover shows.
 */
type Phase = 'loading' | 'failed' | 'dismissed' | 'handing-over' | 'open'

export interface Handover {
  phase: Phase
  field: RefObject<HTMLInputElement | null>
  popover: RefObject<HTMLDivElement | null>
  recorder: Recorder
  dismiss(isElsewhere: boolean): void
}

/** Text in a list's search applies nothing by itself. */
function wouldApply(step: TypedAhead, isEditor: boolean): boolean {
  if (step.kind === 'key') return step.key === 'Enter'
  return step.kind === 'paste' || isEditor
}

/** Takes an opened popover from its stand-in to the real thing, with all that was typed on the way. */
export function useHandover(
  given: PanelState,
  layer: OnDemand<Frame>,
  isEditor: boolean,
): Handover {
  const { takePress } = given
  const [phase, setPhase] = useState<Phase>(layer.loaded ? 'open' : 'loading')
  const field = useRef<HTMLInputElement>(null)
  const popover = useRef<HTMLDivElement>(null)
  const [recorder] = useState(() => createRecorder(field))
  const latest = useLatest({ state: given, phase })

  const isWaiting = phase === 'loading' || phase === 'dismissed'
  useEffect(() => {
    if (!isWaiting) return undefined
    let isWanted = true
    async function handOver(): Promise<void> {
      const loaded = await layer.load()
      await recorder.whenComposed()
      if (!isWanted) return
      if (!loaded) return setPhase('failed')
      const wasDismissed = latest.current.phase === 'dismissed'
      const focused = focusedBeside(latest.current.state.trigger.current) as HTMLElement | null
      const typed = recorder.steps()
      // All in one task, so that no real key can come between those that are replayed.
      if (!wasDismissed) flushSync(() => setPhase('handing-over'))
      flushSync(() => setPhase('open'))
      if (popover.current) loaded.replay(popover.current, typed)
      if (!wasDismissed) return
      flushSync(latest.current.state.close)
      focused?.focus()
    }
    handOver()
    return () => {
      isWanted = false
    }
  }, [isWaiting, layer, recorder, latest])

  useImperativeHandle(takePress, () => () => {
    if (phase !== 'failed' && phase !== 'dismissed') return false
    setPhase('loading')
    field.current?.focus()
    return true
  })

  function dismiss(isElsewhere: boolean): void {
    if (phase === 'loading' && recorder.steps().some((step) => wouldApply(step, isEditor))) {
      recorder.keepText()
      if (!isElsewhere) given.trigger.current?.focus()
      setPhase('dismissed')
    } else if (isElsewhere) given.setOpen(false)
    else given.close()
  }

  return { phase, field, popover, recorder, dismiss }
}
