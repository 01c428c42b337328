'use client'

import { forwardRef, type ReactElement, useRef, useState } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import {
  type SavedViews,
  type SavedViewsOptions,
  useSavedViews,
} from '../../react/use-saved-views.js'
import type { SavedView } from '../../views/view-format.js'
import { viewsTable } from '../../wording/built-in.js'
import { Glyph } from '../base/icons.js'
import { Panel, usePanel } from '../base/panel.js'
import { useUi } from '../context/filter-ui.js'
import { useWords } from '../context/words.js'
import { Root, type RootProps } from '../parts/root.js'
import { NameField } from './name-field.js'

/** The props of `FilterViews`. Others go to its `div`. */
export interface FilterViewsProps
  extends SavedViewsOptions,
    Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'children'> {}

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

function ViewsMenu({ storage }: SavedViewsOptions): ReactElement {
  const ui = useUi()
  const say = ui.wording.from(viewsTable)
  const saved = useSavedViews(ui.actions, { storage })
  const { views, current, isModified } = saved
  const panel = usePanel()
  const content = useRef<HTMLDivElement>(null)
  const messages = [
    ...saved.problems.map(({ code, ...params }) => say(code, params)),
    ...(saved.issues.length > 0
      ? [[ui.say('leftOut'), ...saved.issues.map(ui.wording.issue)].join(' ')]
      : []),
  ]

  // Renaming, deleting or saving can take away the element that has the focus.
  useBrowserLayoutEffect(() => {
    if (panel.isOpen && document.activeElement === document.body) content.current?.focus()
  })

  return (
    <>
      <button
        type="button"
        data-filterbar="views-trigger"
        ref={panel.trigger}
        disabled={ui.readOnly}
        {...panel.triggerProps}
      >
        <Glyph name={messages.length > 0 ? 'warning' : 'bookmark'} />
        <bdi data-filterbar="token-text">{current?.name ?? say('views')}</bdi>
        {isModified && <span data-filterbar="badge"> {say('modified')}</span>}
      </button>
      <Panel
        state={panel}
        name="views"
        forwardedRef={content}
        align="end"
        aria-label={say('views')}
      >
        <div data-filterbar="view-list">
          {views.length === 0 && <div data-filterbar="list-status">{say('none')}</div>}
          {views.map((view) => (
            <ViewRow
              key={view.id}
              view={view}
              saved={saved}
              onOpen={() => {
                // A view that opens only in part keeps the menu open, where that is said.
                if (saved.open(view.id).length === 0) panel.close()
              }}
            />
          ))}
        </div>
        {current && isModified && (
          <button
            type="button"
            data-filterbar="page-footer"
            onClick={() => saved.update(current.id)}
          >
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
      </Panel>
    </>
  )
}

/** A menu of saved views: open, save, rename and delete. */
export const FilterViews = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterViewsProps>(
  function FilterViews({ storage, ...props }, ref) {
    return (
      <Root data-filterbar="views" {...props} ref={ref}>
        <ViewsMenu storage={storage} />
      </Root>
    )
  },
)
