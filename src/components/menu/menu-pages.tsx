import { type ReactElement, useState } from 'react'
import { selectionOf } from '../../formats/or-empty.js'
import { readTree } from '../../formats/read-tree.js'
import type { FilterPath } from '../../model/filters.js'
import type { Column } from '../../store/live-column.js'
import { useUi } from '../context/filter-ui.js'
import { ColumnsPage } from './columns-page.js'
import { EditorPage } from './editor-page.js'

interface MenuPagesProps {
  /** The group to add to. Without it, a column that already has a condition opens that one. */
  parent?: FilterPath
  onClose(): void
}

/** The list of columns, and in its place the editor of the one chosen. */
export function MenuPages({ parent, onClose }: MenuPagesProps): ReactElement {
  const { top, scope, columnOf } = useUi()
  const [page, setPage] = useState<{ columnId: string; path?: FilterPath }>()
  const column = columnOf(page?.columnId)

  function pathOf({ id }: Column): FilterPath | undefined {
    const index = top.nodes.findIndex(
      (node) =>
        !node.disabled &&
        selectionOf(node)?.condition.columnId === id &&
        readTree([node], scope).issues.length === 0,
    )
    return (parent && !scope.isFlat) || index < 0 ? undefined : [index]
  }

  if (!page || !column) {
    return (
      <ColumnsPage
        parent={parent ?? []}
        pathOf={pathOf}
        onChoose={(chosen) => setPage({ columnId: chosen.id, path: pathOf(chosen) })}
        onClose={onClose}
      />
    )
  }
  return (
    <EditorPage
      key={`${page.path}`}
      column={column}
      initialPath={page.path}
      parent={parent}
      onAddAnother={() => setPage({ columnId: column.id })}
      onBack={() => setPage(undefined)}
      onClose={onClose}
    />
  )
}
