import { createContext, type KeyboardEvent, type ReactElement, useContext } from 'react'
import type { FilterNode, FilterPath, FiltersState } from '../../model/filters.js'
import { sameItems } from '../../model/same-value.js'
import { nodeAt, spliceAt } from '../../model/tree.js'
import { builderTable } from '../../wording/builder-table.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { usePanel } from '../base/panel-state.js'
import { useUi } from '../context/filter-ui.js'
import { type RootParts, useListedPart, useRootParts } from '../context/root-parts.js'
import { moveTo, rewrap, slotBeside, unwrap } from './tree-moves.js'
import { useDrag } from './use-drag.js'

export const AnnounceContext = createContext<(message: string) => void>(() => {})

function focusHandleSoon(parts: RootParts, ...paths: FilterPath[]): void {
  parts.focusSoon(() => {
    const handles = parts.list('builderHandle')
    const found = paths.map((path) => handles.find((handle) => sameItems(handle.path, path)))
    return found.find(Boolean)?.element ?? parts.home()
  })
}

/** Opens a node's actions. It can also be dragged, and moved with Alt and the arrow keys. */
export function NodeHandle({
  node,
  path,
}: {
  node: FilterNode
  path: FilterPath
}): ReactElement | null {
  const ui = useUi()
  const say = ui.wording.from(builderTable)
  const announce = useContext(AnnounceContext)
  const panel = usePanel(barLayer)
  const parts = useRootParts()
  useListedPart('builderHandle', panel.trigger, { path })

  function edit(change: (nodes: FiltersState) => FiltersState, ...focus: FilterPath[]): void {
    focusHandleSoon(parts, ...focus)
    ui.editNodes(change)
  }

  function move(slot: FilterPath | undefined): void {
    const moved = slot && moveTo(ui.top.nodes, path, slot)
    if (!moved) return
    const groups = moved.path.filter(
      (_, end) => end > 0 && !('not' in nodeAt(moved.nodes, moved.path.slice(0, end))!),
    )
    announce(say('moved', { position: moved.path.at(-1)! + 1, level: groups.length + 1 }))
    edit(() => moved.nodes, moved.path)
  }

  const drag = useDrag(parts.root, move)
  if (ui.readOnly) return null

  const view = unwrap(node, path)
  const sibling = (offset: number): FilterPath => [...path.slice(0, -1), path.at(-1)! + offset]
  const replace = (next: FilterNode): void => edit((nodes) => spliceAt(nodes, path, 1, next), path)
  const [up, down] = ([-1, 1] as const).map((direction) =>
    slotBeside(ui.top.nodes, path, direction),
  )
  type Command = [Parameters<typeof say>[0], (() => void) | undefined]
  const beyondFlat: Command[] = [
    ['duplicate', () => edit((nodes) => spliceAt(nodes, sibling(1), 0, node), sibling(1))],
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
    [
      'remove',
      () => edit((nodes) => spliceAt(nodes, path, 1), path, sibling(-1), path.slice(0, -1)),
    ],
  ]

  function moveByKey(event: KeyboardEvent): void {
    if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return
    event.preventDefault()
    move(event.key === 'ArrowUp' ? up : down)
  }

  const label = say('actions', { filter: ui.describer.sentence([node]) })
  return (
    <>
      <button
        type="button"
        data-filterbar="builder-handle"
        data-path={path.join()}
        ref={panel.trigger}
        aria-label={label}
        aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
        suppressHydrationWarning
        style={{ touchAction: 'none' }}
        onKeyDown={moveByKey}
        {...panel.triggerProps}
        {...drag}
      >
        <Glyph name="grip" />
      </button>
      <Panel state={panel} name="actions" aria-label={label}>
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
}
