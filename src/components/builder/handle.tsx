'use client'

import type { KeyboardEvent } from 'react'
import { builderTable } from '../../wording/builder-table.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { type OpenProps, type PanelProps, usePanel } from '../base/panel-state.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import { useNode } from './builder-context.js'
import { rewrap, slotBeside } from './tree-moves.js'
import { useDrag } from './use-drag.js'
import { useNodeEdits } from './use-node-edits.js'

/** The props of `Builder.Handle`. */
export interface HandleProps extends PartProps<'button'>, OpenProps {
  /** The props of the popover's element. */
  contentProps?: Omit<PanelProps, 'children'>
}

/** Opens the actions of a condition or group. It can also be dragged, and moved with Alt and the arrow keys. */
export const Handle = /* @__PURE__ */ definePart<'button', HandleProps>(
  'Builder.Handle',
  function useHandle({ open, defaultOpen, onOpenChange, contentProps, ...given }, ref) {
    const { node, path, view } = useNode('Builder.Handle')
    const { move, replace, duplicate, remove } = useNodeEdits('Builder.Handle')
    const ui = useUi()
    const say = ui.wording.from(builderTable)
    const panel = usePanel(barLayer, { open, defaultOpen, onOpenChange })
    useListedPart('builderHandle', panel.trigger, { path })
    useListedPart('dropPlace', panel.trigger, { slot: path })
    const drag = useDrag(useRootParts(), move)
    if (ui.readOnly) return null

    const [up, down] = ([-1, 1] as const).map((direction) =>
      slotBeside(ui.top.nodes, path, direction),
    )
    type Command = [Parameters<typeof say>[0], (() => void) | undefined]
    const beyondFlat: Command[] = [
      ['duplicate', duplicate],
      [
        view.disabled ? 'enable' : 'disable',
        () => replace(rewrap({ ...view, disabled: !view.disabled })),
      ],
      [
        view.negated ? 'removeNegation' : 'negate',
        () => replace(rewrap({ ...view, negated: !view.negated })),
      ],
      ['wrap', () => replace({ or: [node] })],
    ]
    const commands: Command[] = [
      ...(ui.scope.isFlat ? [] : beyondFlat),
      ['moveUp', up && (() => move(up))],
      ['moveDown', down && (() => move(down))],
      ['remove', remove],
    ]

    function moveByKey(event: KeyboardEvent): void {
      if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return
      event.preventDefault()
      move(event.key === 'ArrowUp' ? up : down)
    }

    const label = say('actions', { filter: ui.describer.sentence([node]) })
    return (
      <>
        <PartElement
          as="button"
          name="builder-handle"
          given={{ ...given, style: { touchAction: 'none', ...given.style } }}
          refs={[ref, panel.trigger]}
          data-path={path.join()}
          aria-label={label}
          aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
          suppressHydrationWarning
          onKeyDown={moveByKey}
          {...panel.triggerProps}
          {...drag}
        >
          <Glyph name="grip" />
        </PartElement>
        <Panel state={panel} name="actions" aria-label={label} {...contentProps}>
          {({ SimpleList }) => (
            <SimpleList
              label={label}
              choices={commands.flatMap(([key, run]) =>
                run
                  ? {
                      key,
                      label: say(key),
                      onSelect() {
                        panel.close()
                        run()
                      },
                    }
                  : [],
              )}
            />
          )}
        </Panel>
      </>
    )
  },
)
