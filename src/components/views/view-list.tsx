import { type ReactElement, useState } from 'react'
import type { SavedViews } from '../../react/use-saved-views.js'
import type { SavedView } from '../../views/view-format.js'
import { viewsTable } from '../../wording/views-table.js'
import { Glyph } from '../base/icons.js'
import { useWords } from '../context/words.js'
import { NameField } from './name-field.js'

function ViewRow({
  view,
  saved,
  onOpen,
  onChanging,
}: {
  view: SavedView
  saved: SavedViews
  onOpen(): void
  /** Whether a new name is being typed or saved. */
  onChanging(isChanging: boolean): void
}): ReactElement {
  const say = useWords().wording.from(viewsTable)
  const [mode, setMode] = useState<'rename' | 'delete'>()
  const { id, name } = view

  function enter(next: typeof mode): void {
    setMode(next)
    onChanging(next === 'rename')
  }

  if (mode === 'rename') {
    const rename = async (next: string): Promise<boolean> => {
      const isSaved = await saved.rename(id, next)
      if (isSaved) enter(undefined)
      return isSaved
    }
    return (
      <NameField
        initialName={name}
        takenNames={saved.views.map((other) => other.name)}
        onSave={rename}
      />
    )
  }
  return (
    <div data-filterbar="view">
      <button
        type="button"
        data-filterbar="view-open"
        aria-current={id === saved.current?.id}
        onClick={onOpen}
      >
        <bdi data-filterbar="item-label">{name}</bdi>
        {id === saved.current?.id && <Glyph name="check" />}
      </button>
      {mode === 'delete' ? (
        <button
          type="button"
          data-filterbar="button"
          data-danger=""
          onClick={() => saved.remove(id)}
        >
          {say('confirmDelete')}
        </button>
      ) : (
        <button
          type="button"
          data-filterbar="icon-button"
          aria-label={say('rename', { name })}
          onClick={() => enter('rename')}
        >
          <Glyph name="pencil" />
        </button>
      )}
      <button
        type="button"
        data-filterbar="icon-button"
        aria-label={mode ? say('cancel') : say('delete', { name })}
        onClick={() => enter(mode ? undefined : 'delete')}
      >
        <Glyph name={mode ? 'close' : 'trash'} />
      </button>
    </div>
  )
}

interface ViewListProps {
  saved: SavedViews
  /** The parts of the open view's table state that cannot be used. */
  unreadable: string[]
  onClose(): void
}

/** The saved views, and the field that names a new one. */
export function ViewList({ saved, unreadable, onClose }: ViewListProps): ReactElement {
  const words = useWords()
  const say = words.wording.from(viewsTable)
  const { views, current, isModified, issues } = saved
  // The view with a change that is not saved. If another tab deletes it, its row goes with the change.
  const [changing, setChanging] = useState<SavedView>()
  const isGone = changing && !views.some(({ id }) => id === changing.id)
  const messages = [
    ...(isGone ? [say('gone', { name: changing.name })] : []),
    ...saved.problems.map(({ code, ...params }) => say(code, params)),
    ...(issues.length > 0 ? [words.say('leftOut'), ...issues.map(words.wording.issue)] : []),
    ...(unreadable.length > 0 ? [say('unreadableState', { parts: unreadable.join(', ') })] : []),
  ]

  async function saveOver(view: SavedView): Promise<void> {
    setChanging(view)
    if (await saved.update(view.id)) setChanging(undefined)
  }

  function create(name: string): Promise<boolean> {
    setChanging(undefined)
    return saved.create(name)
  }

  return (
    <>
      <div data-filterbar="view-list">
        {views.length === 0 && <div data-filterbar="list-status">{say('none')}</div>}
        {views.map((view) => (
          <ViewRow
            key={view.id}
            view={view}
            saved={saved}
            onChanging={(isChanging) => setChanging(isChanging ? view : undefined)}
            onOpen={() => {
              // A view that opens only in part keeps the menu open, where that is said.
              const issues = saved.open(view.id)
              if (issues.length === 0 && saved.unreadableState(view.id).length === 0) onClose()
            }}
          />
        ))}
      </div>
      {current && isModified && (
        <button type="button" data-filterbar="page-footer" onClick={() => saveOver(current)}>
          <Glyph name="check" />
          <span data-filterbar="item-label">{say('saveChanges', { name: current.name })}</span>
        </button>
      )}
      <NameField
        placeholder={say('saveAs')}
        takenNames={views.map((view) => view.name)}
        onSave={create}
      />
      <div data-filterbar="error" role="status">
        {messages.join(' ')}
      </div>
    </>
  )
}
