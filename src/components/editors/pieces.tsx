'use client'

import type { ComponentPropsWithoutRef, ReactElement } from 'react'
import { nameInside } from '../../columns/measure.js'
import { ModeSwitch } from '../base/mode-switch.js'
import { componentOnDemand } from '../base/on-demand.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useEditorState } from './editor-context.js'
import { type Pieces, PiecesProvider, usePieces } from './pieces-context.js'
import { Readings } from './readings.js'

const NumberSlider = /* @__PURE__ */ componentOnDemand(
  async () => (await import('./number-slider.js')).NumberSlider,
)
const DayCalendar = /* @__PURE__ */ componentOnDemand(
  async () => (await import('./calendar.js')).Calendar,
)

/** The column's name. That of a related row's column has the related column's before it. */
export const Title = /* @__PURE__ */ definePart<'span'>(
  'Editor.Title',
  function useTitle(given, ref) {
    const { column } = useEditorState('Editor.Title').target
    const { describer, relatedName } = useUi()
    const name = describer.columnName(column)
    return (
      <PartElement as="span" name="page-title" given={given} refs={[ref]}>
        {relatedName ? nameInside(relatedName, name) : name}
      </PartElement>
    )
  },
)

/** The buttons that switch between one value, a range and a relative date. */
export const Modes = /* @__PURE__ */ definePart<'div'>(
  'Editor.Modes',
  function useModes(given, ref) {
    const { modes = [] } = usePieces('Editor.Modes')
    return <ModeSwitch modes={modes} given={given} forwardedRef={ref} />
  },
)

/** The props of `Editor.Fields`. */
export interface FieldsProps extends PartProps<'div'> {
  /** For each text input, such as a `className`. */
  inputProps?: Pick<ComponentPropsWithoutRef<'input'>, 'className' | 'style'>
}

/**
 * The inputs of typed values: one, the two ends of a range, or a row for each of several.
 * Text with two readings has them after it, so that no layout can leave them out.
 */
export const Fields = /* @__PURE__ */ definePart<'div', FieldsProps>(
  'Editor.Fields',
  function useFields({ inputProps, ...given }, ref) {
    const { fields, errorId } = usePieces('Editor.Fields')
    if (!fields) return null
    const { draft, inputs } = fields
    const invalid = draft.error ? { 'aria-invalid': true, 'aria-describedby': errorId } : {}
    return (
      <>
        <PartElement as="div" name="fields" given={given} refs={[ref]} {...draft.handlers}>
          {inputs({ autoComplete: 'off', spellCheck: false, ...invalid, ...inputProps })}
        </PartElement>
        {draft.readings && <Readings readings={draft.readings} />}
      </>
    )
  },
)

/** Why the fields cannot be read. Absent until Enter, a paste or leaving them. */
export const FieldError = /* @__PURE__ */ definePart<'div'>(
  'Editor.Error',
  function useError(given, ref) {
    const { fields, errorId } = usePieces('Editor.Error')
    if (!fields?.draft.error) return null
    return (
      <PartElement as="div" name="error" given={given} refs={[ref]} id={errorId} role="alert">
        {fields.draft.error}
      </PartElement>
    )
  },
)

/** A number's slider, over a histogram. Absent where no bounds are known. It loads on demand. */
export const Slider = /* @__PURE__ */ definePart<'div'>(
  'Editor.Slider',
  function useSlider(given, ref) {
    const { slider } = usePieces('Editor.Slider')
    if (!slider) return null
    return (
      <PartElement as="div" name="slider-area" given={given} refs={[ref]}>
        <NumberSlider {...slider} />
      </PartElement>
    )
  },
)

/** A date's calendar. It loads on demand. */
export const Calendar = /* @__PURE__ */ definePart<'div'>(
  'Editor.Calendar',
  function useCalendar(given, ref) {
    const { calendar } = usePieces('Editor.Calendar')
    if (!calendar) return null
    return (
      <PartElement as="div" name="calendar" given={given} refs={[ref]}>
        <DayCalendar {...calendar} />
      </PartElement>
    )
  },
)

/** Fields and their error, for an editor of ours that lays itself out. */
export function FieldGroup({
  draft,
  children: inputs,
}: {
  draft: NonNullable<Pieces['fields']>['draft']
  children: NonNullable<Pieces['fields']>['inputs']
}): ReactElement {
  return (
    <PiecesProvider fields={{ draft, inputs }}>
      <Fields />
      <FieldError />
    </PiecesProvider>
  )
}
