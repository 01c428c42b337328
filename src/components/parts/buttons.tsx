'use client'

import type { ReactNode, RefAttributes } from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import type { FiltersFor } from '../../checks/filters.js'
import { withAdded } from '../../formats/flat-filters.js'
import { readTree } from '../../formats/read-tree.js'
import { sameValue } from '../../model/same-value.js'
import type { Forwarding } from '../base/checked-props.js'
import { Glyph } from '../base/icons.js'
import { definePart, type PartComponent, PartElement, type PartProps } from '../base/part.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { type RootParts, useRootParts } from '../context/root-parts.js'

type Behaviour = { children: ReactNode; onClick(): void; [attribute: string]: unknown }

/** A button that edits the filters. It is absent when read-only, or when `behaviourOf` gives nothing. */
function actionButton(
  name: string,
  behaviourOf: (ui: FilterUi, parts: RootParts) => Behaviour | false,
): PartComponent<'button', PartProps<'button'>> {
  // biome-ignore lint/correctness/noComponentHookFactories: called once for each part, at module level
  return definePart<'button'>(name, function useActionButton(given, ref) {
    const ui = useUi(name)
    const parts = useRootParts()
    const behaviour = !ui.readOnly && behaviourOf(ui, parts)
    return (
      behaviour && (
        <PartElement
          as="button"
          name={name.toLowerCase()}
          given={given}
          refs={[ref]}
          {...behaviour}
        />
      )
    )
  })
}

/** For a button that is about to go. */
function thenFocusTrigger(parts: RootParts, action: () => void): () => void {
  return () => {
    parts.focusSoon(parts.home)
    action()
  }
}

/** Removes every filter but the locked ones. Absent while there are none. */
export const Clear = /* @__PURE__ */ actionButton(
  'Clear',
  (ui, parts) =>
    ui.editedFilters.length > 0 && {
      children: ui.say('clear'),
      onClick: thenFocusTrigger(parts, ui.actions.removeAllFilters),
    },
)

/** Under `manualApply`, puts the edits into force. Absent while there are none. */
export const Apply = /* @__PURE__ */ actionButton(
  'Apply',
  (ui, parts) =>
    ui.snapshot.canApply && {
      children: ui.say('apply'),
      onClick: thenFocusTrigger(parts, ui.actions.apply),
    },
)

/** Under `manualApply`, drops the edits. Absent while there are none. */
export const Discard = /* @__PURE__ */ actionButton(
  'Discard',
  (ui, parts) =>
    ui.snapshot.canApply && {
      children: ui.say('discard'),
      onClick: thenFocusTrigger(parts, ui.actions.discard),
    },
)

// Not `disabled`: a button that is pressed until it runs out must keep the focus.
function historyButton(
  name: 'undo' | 'redo',
  isPossible: boolean,
  { say, actions }: FilterUi,
): Behaviour {
  return {
    children: <Glyph name={name} />,
    'aria-label': say(name),
    title: say(name),
    'aria-disabled': !isPossible,
    onClick: () => actions[name](),
  }
}

/** Goes back one step. */
export const Undo = /* @__PURE__ */ actionButton('Undo', (ui) =>
  historyButton('undo', ui.snapshot.canUndo, ui),
)

/** Repeats the step that was undone. */
export const Redo = /* @__PURE__ */ actionButton('Redo', (ui) =>
  historyButton('redo', ui.snapshot.canRedo, ui),
)

/** The props of `Filter.Preset`. */
export interface PresetProps<TColumns extends AnyColumns = AnyColumns> extends PartProps<'button'> {
  filters: FiltersFor<TColumns>
}

/** The type of the component, whose props are checked against the columns. */
export interface Preset extends Forwarding {
  <TColumns extends AnyColumns = AnyColumns>(
    props: PresetProps<TColumns> & RefAttributes<HTMLButtonElement>,
  ): ReactNode
}

/** A quick filter: it adds its conditions, and while they are all there, takes them out. */
export const Preset: Preset = /* @__PURE__ */ definePart<'button', PresetProps>(
  'Preset',
  function usePreset({ filters, ...given }, ref) {
    const { top, scope, readOnly, editNodes, describer } = useUi('Preset')
    const own = readTree(filters, scope, { keepFaulty: true }).filters
    const missing = own.filter((node) => !top.nodes.some((other) => sameValue(node, other)))
    const toggle = (): void =>
      editNodes((nodes) =>
        missing.length > 0
          ? withAdded(nodes, missing, scope)
          : nodes.filter((node) => !own.some((other) => sameValue(node, other))),
      )
    if (readOnly) return null
    return (
      <PartElement
        as="button"
        name="preset"
        given={given}
        refs={[ref]}
        aria-pressed={missing.length === 0}
        data-state={missing.length === 0 ? 'on' : 'off'}
        onClick={toggle}
      >
        {describer.sentence(own)}
      </PartElement>
    )
  },
)
