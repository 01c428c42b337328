import { type ReactElement, useState } from 'react'
import type { SavedViews } from '../../react/use-saved-views.js'
import type { SavedView } from '../../views/view-format.js'
import { viewsTable } from '../../wording/built-in.js'
import { Glyph } from '../base/icons.js'
import { useWords } from '../context/words.js'
import { NameField } from './name-field.js'

function ViewRow({
  view,
  saved,
  onOpen,
}: {
  view: SavedView
  saved: SavedViews
  onOpen(): void
}): ReactElement {
  const say = useWords().wording.from(viewsTable)
  const [mode, setMode] = useState<'rename' | 'delete'>()
  const { id, name } = view

  if (mode === 'rename') {
    const rename = async (next: string): Promise<boolean> => {
      const isSaved = await saved.rename(id, next)
      if (isSaved) setMode(undefined)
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
          onClick={() => setMode('rename')}
        >
          <Glyph name="pencil" />
        </button>
      )}
      <button
        type="button"
        data-filterbar="icon-button"
        aria-label={mode ? say('cancel') : say('delete', { name })}
        onClick={() => setMode(mode ? undefined : 'delete')}
      >
        <Glyph name={mode ? 'close' : 'trash'} />
      </button>
    </div>
  )
}

interface ViewListProps {
  saved: SavedViews
  /** What is amiss with the storage or the open view. */
  messages: string[]
  onClose(): void
}

/** The saved views, and the field that names a new one. */
export function ViewList({ saved, messages, onClose }: ViewListProps): ReactElement {
  const say = useWords().wording.from(viewsTable)
  const { views, current, isModified } = saved
  return (
    <>
      <div data-filterbar="view-list">
        {views.length === 0 && <div data-filterbar="list-status">{say('none')}</div>}
        {views.map((view) => (
          <ViewRow
            key={view.id}
            view={view}
            saved={saved}
            onOpen={() => {
              // A view that opens only in part keeps the menu open, where that is said.
              const issues = saved.open(view.id)
              if (issues.length === 0 && saved.unreadableState(view.id).length === 0) onClose()
            }}
          />
        ))}
      </div>
      {current && isModified && (
        <button type="button" data-filterbar="page-footer" onClick={() => saved.update(current.id)}>
          <Glyph name="check" />
          <span data-filterbar="item-label">{say('saveChanges', { name: current.name })}</span>
        </button>
      )}
      <NameField
        placeholder={say('saveAs')}
        takenNames={views.map((view) => view.name)}
        onSave={saved.create}
      />
      <div data-filterbar="error" role="status">
        {messages.join(' ')}
      </div>
    </>
  )
}
