'use client'

import { createContext, type ReactElement, type ReactNode, useContext, useState } from 'react'
import { isRelated } from '../../columns/settings.js'
import { isToOne } from '../../formats/one-related-row.js'
import type { FilterModel, FilterPath } from '../../model/filters.js'
import { newCondition } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { Glyph, Icon } from '../base/icons.js'
import { definePart, PartElement } from '../base/part.js'
import { columnPath } from '../context/column-path.js'
import { useUi } from '../context/filter-ui.js'
import { CloseContext, MenuParentContext } from '../context/opened-in.js'
import { useParent } from '../context/use-parent.js'
import { useWords } from '../context/words.js'
import { type Place, useEditTarget } from '../editors/edit-target.js'
import { PlacedEditor } from '../editors/editor-root.js'
import type { Choice } from '../list/choice.js'
import { InsideRelated } from '../related/inside-related.js'
import { onPath } from '../related/path-target.js'
import { useRelatedTarget } from '../related/use-related-target.js'
import { ColumnsPage } from './columns-page.js'
import { EditorPageElement } from './editor-page.js'
import { formChoices, pathOfForm, pathToJoin } from './related-choices.js'

interface Page extends Pick<Place, 'path' | 'start'> {
  columnId: string
  /** For a related column: its columns show, or the page that these ids lead to among them. */
  inside?: string[]
}

interface MenuState {
  /** The group to add to. Without it, a column that already has a condition opens that one. */
  parent?: FilterPath
  /** The chosen column, and its condition if it has one. */
  page?: Pick<Place, 'column' | 'path' | 'start'>
  /** The column whose rows these columns are of. */
  related?: {
    column: Column
    otherChoices: Choice[]
    onChoose?(ids: string[]): void
    onBack(): void
  }
  pathOf(column: Column): FilterPath | undefined
  choose(ids: string[]): void
  showPage(page: Page | undefined): void
  onClose(): void
}

const MenuStateContext = /* @__PURE__ */ createContext<MenuState | undefined>(undefined)

const useMenuState = (part: string): MenuState => useParent(MenuStateContext, 'Menu.Pages', part)

/** The first page: a search of the columns and their values. Its children are a list's parts, by default `Editor.Options`. */
export const Columns = /* @__PURE__ */ definePart<'div'>(
  'Menu.Columns',
  function useColumns(given, ref) {
    const { parent, page, related, pathOf, choose, onClose } = useMenuState('Menu.Columns')
    if (page) return null
    const header = related && (
      <div data-filterbar="page-header">
        <Back />
        <Icon icon={related.column.icon} />
        <span data-filterbar="page-title">{related.column.displayName}</span>
      </div>
    )
    return (
      <ColumnsPage
        given={given}
        forwardedRef={ref}
        parent={parent ?? []}
        pathOf={pathOf}
        onChoose={choose}
        header={header}
        otherChoices={related?.otherChoices}
        onBack={related?.onBack}
        onClose={onClose}
      />
    )
  },
)

/** Goes from an editor back to the columns, or from a related column's columns to the outer ones. Absent on the first page. */
export const Back = /* @__PURE__ */ definePart<'button'>('Menu.Back', function useBack(given, ref) {
  const { page, related, showPage } = useMenuState('Menu.Back')
  const { say } = useWords()
  if (!page && !related) return null
  return (
    <PartElement
      as="button"
      name="icon-button"
      given={given}
      refs={[ref]}
      aria-label={say('back')}
      onClick={page ? () => showPage(undefined) : related?.onBack}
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
    const addAnother = (): void => showPage({ columnId: page.column.id, start: page.start })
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

interface LevelProps {
  /** The ids of the columns that a search has already led through. */
  startAt?: string[]
  related?: MenuState['related']
  onClose?(): void
  children: ReactNode
}

/** The pages for one table's columns. A related column leads to the same pages, for the columns of its rows. */
function Level({ startAt = [], related, onClose: givenClose, children }: LevelProps): ReactElement {
  const ui = useUi()
  const parent = useContext(MenuParentContext)
  const pathOf: MenuState['pathOf'] = ({ id }) =>
    parent && !ui.scope.isFlat ? undefined : columnPath(ui, id)

  function pageFor([columnId, ...inside]: string[]): Page | undefined {
    const column = ui.columnOf(columnId)
    if (!column) return undefined
    if (!isRelated(column)) return { columnId: column.id, path: pathOf(column) }
    return {
      columnId: column.id,
      inside,
      path: parent ? undefined : pathToJoin(ui, column, inside[0]),
    }
  }
  const [chosen, showPage] = useState(() => pageFor(startAt))
  const column = ui.columnOf(chosen?.columnId)
  // With nothing to close, the menu starts over.
  const onClose = givenClose ?? (() => showPage(undefined))

  if (column && chosen?.inside) {
    const choose = (ids: string[]): void => showPage(pageFor([column.id, ...ids]))
    return (
      <RelatedLevel
        key={JSON.stringify(chosen)}
        column={column}
        page={chosen}
        showPage={showPage}
        // Which token a column of a single row has is known only once that column is.
        onChoose={isToOne(column) ? choose : undefined}
        onClose={onClose}
      >
        {children}
      </RelatedLevel>
    )
  }
  const state = {
    parent,
    related,
    page: column && { column, path: chosen?.path, start: chosen?.start },
    pathOf,
    showPage,
    choose: related?.onChoose ?? ((ids: string[]) => showPage(pageFor(ids))),
    onClose,
  }
  return <MenuStateContext.Provider value={state}>{children}</MenuStateContext.Provider>
}

interface RelatedLevelProps extends Pick<MenuState, 'showPage' | 'onClose'> {
  column: Column
  page: Page
  onChoose?(ids: string[]): void
  children: ReactNode
}

function RelatedLevel({
  column,
  page,
  showPage,
  onChoose,
  onClose,
  children,
}: RelatedLevelProps): ReactElement {
  const ui = useUi()
  const parent = useContext(MenuParentContext)
  const columnId = column.id
  const stored = useEditTarget({ column, path: page.path, parent })
  const target = useRelatedTarget(onPath(stored, ui.scope), true)
  const pathOf = (form: FilterModel): FilterPath | undefined =>
    parent ? undefined : pathOfForm(ui, column, form)
  const bare = useEditTarget({
    column,
    path: pathOf(newCondition(column)),
    followsPath: true,
    parent,
  })

  const otherChoices = formChoices(column, ui, (start) => {
    if (start.aggregate) return showPage({ columnId, path: pathOf(start), start })
    bare.write(start)
    onClose()
  })
  const separate = {
    key: JSON.stringify(['separate']),
    label: ui.say('addAnother'),
    section: column.displayName,
    onSelect: () => showPage({ columnId, inside: [] }),
  }
  const related = {
    column,
    otherChoices: page.path && !isToOne(column) ? [separate, ...otherChoices] : otherChoices,
    onChoose,
    onBack: () => showPage(undefined),
  }
  return (
    <InsideRelated target={target}>
      <Level startAt={page.inside} related={related} onClose={onClose}>
        {children}
      </Level>
    </InsideRelated>
  )
}

/** The props of `Menu.Pages`. */
export interface PagesProps {
  /** Called when a choice completes a condition. In `Filter.MenuContent`, it closes that. */
  onClose?(): void
  /** Default: `<Menu.Columns />` and `<Menu.Editor />`. */
  children?: ReactNode
}

/** The menu that adds conditions, for any popover or dialog. It renders no element, and nothing under `readOnly`. */
export function Pages({ onClose, children }: PagesProps): ReactElement | null {
  const { readOnly } = useUi('Menu.Pages')
  const closePopover = useContext(CloseContext)
  if (readOnly) return null
  return (
    <Level onClose={onClose ?? closePopover}>
      {children ?? (
        <>
          <Columns />
          <Editor />
        </>
      )}
    </Level>
  )
}
