import { type ReactElement, type RefObject, useEffect, useRef } from 'react'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { earlyEditorsTable } from '../../wording/built-in.js'
import { useWords } from '../context/words.js'
import { useEscape } from './keys.js'
import type { PopoverProps } from './panel-state.js'
import { SheetFooter, useAboveKeyboard, useBackdrop } from './sheet.js'
import { raise } from './top-layer.js'
import type { Recorder } from './typed-ahead.js'
import { useMergedRefs } from './use-merged-refs.js'

const GAP = 4
const MARGIN = 8

interface StandInProps extends Omit<PopoverProps, 'keepsFocus' | 'forwardedRef' | 'children'> {
  field: RefObject<HTMLInputElement | null>
  recorder: Recorder
  hasFailed: boolean
  /** `isElsewhere`: by a press somewhere else, which has taken the focus. */
  onDismiss(isElsewhere: boolean): void
}

/** Near enough to where the popover will be. Positioning is much of what is still loading. */
function place(content: HTMLElement, anchor: HTMLElement, { side, align }: PanelPlace): void {
  const { left, right, top, bottom } = anchor.getBoundingClientRect()
  const { offsetWidth: width, offsetHeight: height } = content
  const isRightToLeft = getComputedStyle(anchor).direction === 'rtl'
  const edge = (align === 'end') === isRightToLeft ? left : right - width
  const x = align === 'center' ? (left + right - width) / 2 : edge
  const isAbove = side === 'top' || bottom + GAP + height > window.innerHeight
  Object.assign(content.parentElement!.style, {
    left: `${Math.max(MARGIN, Math.min(x, window.innerWidth - width - MARGIN))}px`,
    top: `${Math.max(MARGIN, isAbove ? top - GAP - height : bottom + GAP)}px`,
  })
}

type PanelPlace = Pick<PopoverProps, 'side' | 'align'>

function usePressOutside(inside: RefObject<HTMLElement | null>[], handle: () => void): void {
  const latest = useLatest((event: Event) => {
    const path = event.composedPath()
    if (!inside.some(({ current }) => current && path.includes(current))) handle()
  })
  useEffect(() => {
    const onPress = (event: Event): void => latest.current(event)
    document.addEventListener('pointerdown', onPress)
    return () => document.removeEventListener('pointerdown', onPress)
  }, [latest])
}

/** Shows while a popover's code is on its way. Its field takes the focus within the press, as a phone's keyboard needs. */
export function StandIn({
  state,
  name,
  anchor = state.trigger,
  side,
  align,
  field,
  recorder,
  hasFailed,
  onDismiss,
  ...given
}: StandInProps): ReactElement {
  const { say, wording } = useWords()
  const wrapper = useRef<HTMLDivElement>(null)
  const content = useRef<HTMLDivElement>(null)
  useBrowserLayoutEffect(() => {
    if (anchor.current) place(content.current!, anchor.current, { side, align })
    field.current!.focus({ preventScroll: true })
  }, [anchor, side, align, field])
  useAboveKeyboard(content)
  useBackdrop(content, () => onDismiss(false))
  useEscape(() => onDismiss(false))
  usePressOutside([wrapper, state.trigger], () => onDismiss(true))
  return (
    <div ref={wrapper} style={{ position: 'fixed' }}>
      <div
        role="dialog"
        data-filterbar="popover"
        data-content={name}
        data-sheet=""
        data-stand-in={hasFailed ? 'failed' : 'loading'}
        {...given}
        ref={useMergedRefs(content, raise)}
      >
        <input
          ref={field}
          data-filterbar="stand-in-field"
          aria-label={given['aria-label']}
          placeholder={name === 'menu' ? say('searchColumns') : undefined}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          {...recorder.handlers}
        />
        {hasFailed ? (
          <div key="failed" data-filterbar="error" role="alert">
            {say('loadFailed')}
          </div>
        ) : (
          <div data-filterbar="list-status" role="status">
            {wording.from(earlyEditorsTable)('loading')}
          </div>
        )}
        <SheetFooter onDone={() => onDismiss(false)} />
      </div>
    </div>
  )
}
