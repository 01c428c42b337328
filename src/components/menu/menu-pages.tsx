import { type ReactElement, useState } from 'react'
import type { FilterPath } from '../../model/filters.js'
import type { Column } from '../../store/live-column.js'
import { Glyph } from '../base/icons.js'
import { columnPath } from '../context/column-path.js'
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
  const ui = useUi()
  const [page, setPage] = useState<{ columnId: string; path?: FilterPath }>()
  const column = ui.columnOf(page?.columnId)

  const pathOf = ({ id }: Column): FilterPath | undefined =>
    parent && !ui.scope.isFlat ? undefined : columnPath(ui, id)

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
      onBack={() => setPage(undefined)}
      onClose={onClose}
    >
      {page.path && !ui.scope.isFlat && (
        <button
          type="button"
          data-filterbar="page-footer"
          onClick={() => setPage({ columnId: column.id })}
        >
          <Glyph name="plus" />
          {ui.say('addAnother')}
        </button>
      )}
    </EditorPage>
  )
}
