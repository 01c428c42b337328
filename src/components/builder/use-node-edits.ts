import type { FilterNode, FilterPath, FiltersState } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import { sameItems } from '../../model/same-value.js'
import { nodeAt, spliceAt } from '../../model/tree.js'
import { builderTable } from '../../wording/builder-table.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { useBuilder, useNode } from './builder-context.js'
import { moveTo } from './tree-moves.js'

interface NodeEdits {
  move(slot: FilterPath | undefined): void
  replace(next: FilterNode): void
  duplicate(): void
  remove(): void
}

/** Edits of the node that a part is in. Each leaves the focus on a handle. */
export function useNodeEdits(part: string): NodeEdits {
  const { node, path } = useNode(part)
  const { announce } = useBuilder(part)
  const ui = useUi()
  const parts = useRootParts()
  const sibling = (offset: number): FilterPath => [...path.slice(0, -1), path.at(-1)! + offset]

  function edit(change: (nodes: FiltersState) => FiltersState, ...focus: FilterPath[]): void {
    parts.focusSoon(() => {
      const handles = parts.list('builderHandle')
      const found = focus.map((wanted) => handles.find((handle) => sameItems(handle.path, wanted)))
      return found.find(Boolean)?.element ?? parts.home()
    })
    ui.editNodes(change)
  }

  return {
    move(slot) {
      const moved = slot && moveTo(ui.top.nodes, path, slot)
      if (!moved) return
      const groups = moved.path.filter(
        (_, end) => end > 0 && kindOf(nodeAt(moved.nodes, moved.path.slice(0, end))!) !== 'not',
      )
      const place = { position: moved.path.at(-1)! + 1, level: groups.length + 1 }
      announce(ui.wording.from(builderTable)('moved', place))
      edit(() => moved.nodes, moved.path)
    },
    replace: (next) => edit((nodes) => spliceAt(nodes, path, 1, next), path),
    duplicate: () => edit((nodes) => spliceAt(nodes, sibling(1), 0, node), sibling(1)),
    remove: () => edit((nodes) => spliceAt(nodes, path, 1), path, sibling(-1), path.slice(0, -1)),
  }
}
