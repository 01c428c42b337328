'use client'

import { createContext, type ReactElement, type ReactNode, useContext, useState } from 'react'
import type { FilterPath } from '../../model/filters.js'
import type { Column } from '../../store/live-column.js'
import { Glyph } from '../base/icons.js'
import { definePart, PartElement } from '../base/part.js'
import { columnPath } from '../context/column-path.js'
import { useUi } from '../context/filter-ui.js'
import { CloseContext, MenuParentContext } from '../context/opened-in.js'
import { useParent } from '../context/use-parent.js'
import { useWords } from '../context/words.js'
import { PlacedEditor } from '../editors/editor-root.js'
import { ColumnsPage } from './columns-page.js'
import { EditorPageElement } from './editor-page.js'

interface MenuState {
  /** The group to add to. Without it, a column that already has a condition opens that one. */
  parent?: FilterPath
  /** The chosen column, and its condition if it has one. */
  page?: { column: Column; path?: FilterPath }
  showPage(page: { columnId: string; path?: FilterPath } | undefined): void
  onClose(): void
}

const MenuStateContext = /* @__PURE__ */ createContext<MenuState | undefined>(undefined)

const useMenuState = (part: string): MenuState => useParent(MenuStateContext, 'Menu.Pages', part)

/** The first page: a search of the columns and their values. Its children are a list's parts, by default `Editor.Options`. */
export const Columns = /* @__PURE__ */ definePart<'div'>(
  'Menu.Columns',
  function useColumns(given, ref) {
    const { parent, page, showPage, onClose } = useMenuState('Menu.Columns')
    const ui = useUi()
    if (page) return null
    const pathOf = ({ id }: Column): FilterPath | undefined =>
      parent && !ui.scope.isFlat ? undefined : columnPath(ui, id)
    return (
      <ColumnsPage
        given={given}
        forwardedRef={ref}
        parent={parent ?? []}
        pathOf={pathOf}
        onChoose={(column) => showPage({ columnId: column.id, path: pathOf(column) })}
        onClose={onClose}
      />
    )
  },
)

/** Goes from an editor back to the columns. */
export const Back = /* @__PURE__ */ definePart<'button'>('Menu.Back', function useBack(given, ref) {
  const { showPage } = useMenuState('Menu.Back')
  return (
    <PartElement
      as="button"
      name="icon-button"
      given={given}
      refs={[ref]}
      aria-label={useWords().say('back')}
      onClick={() => showPage(undefined)}
    >
      <Glyph name="back" />
    </PartElement>
  )
})

/** Starts a second condition on the chosen column. Absent while it has none. */
export const AddAnother = /* @__PURE__ */ definePart<'button'>(
  'Menu.AddAnother',
  function useAddAnother(given, ref) {
    const { page, showPage } = useMenuState('Menu.AddAnother')
    const { scope, say } = useUi()
    if (!page?.path || scope.isFlat) return null
    const addAnother = (): void => showPage({ columnId: page.column.id })
    return (
      <PartElement as="button" name="page-footer" given={given} refs={[ref]} onClick={addAnother}>
        <Glyph name="plus" />
        {say('addAnother')}
      </PartElement>
    )
  },
)

/** The second page, for the chosen column. It is an `Editor.Root`, so its children are the editor's parts. */
export const Editor = /* @__PURE__ */ definePart<'div'>(
  'Menu.Editor',
  function useEditorPage(given, ref) {
    const { parent, page, showPage, onClose } = useMenuState('Menu.Editor')
    if (!page) return null
    return (
      <PlacedEditor key={`${page.path}`} {...page} parent={parent} onClose={onClose}>
        <EditorPageElement
          given={given}
          forwardedRef={ref}
          backButton={<Back />}
          onBack={() => showPage(undefined)}
        >
          <AddAnother />
        </EditorPageElement>
      </PlacedEditor>
    )
  },
)

export interface PagesProps {
  /** Called when a choice completes a condition. In `Filter.MenuContent`, it closes that. */
  onClose?(): void
  /** Default: `<Menu.Columns />` and `<Menu.Editor />`. */
  children?: ReactNode
}

/** The menu that adds conditions, for any popover or dialog. It renders no element, and nothing under `readOnly`. */
export function Pages({ onClose, children }: PagesProps): ReactElement | null {
  const ui = useUi('Menu.Pages')
  const parent = useContext(MenuParentContext)
  const closePopover = useContext(CloseContext)
  const [chosen, showPage] = useState<{ columnId: string; path?: FilterPath }>()
  const column = ui.columnOf(chosen?.columnId)
  if (ui.readOnly) return null
  const state = {
    parent,
    page: column && { column, path: chosen?.path },
    showPage,
    // With nothing to close, the menu starts over.
    onClose: onClose ?? closePopover ?? (() => showPage(undefined)),
  }
  return (
    <MenuStateContext.Provider value={state}>
      {children ?? (
        <>
          <Columns />
          <Editor />
        </>
      )}
    </MenuStateContext.Provider>
  )
}
