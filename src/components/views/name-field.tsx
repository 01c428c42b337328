import { type ReactElement, useId, useState } from 'react'
import { viewsTable } from '../../wording/views-table.js'
import { onEnter } from '../base/keys.js'
import { useWords } from '../context/words.js'

interface NameFieldProps {
  initialName?: string
  placeholder?: string
  takenNames: string[]
  /** Resolves to whether the name was saved. If not, it stays in the field. */
  onSave(name: string): Promise<boolean>
}

/** Not a form, since the bar may be inside one. */
export function NameField({
  initialName = '',
  placeholder,
  takenNames,
  onSave,
}: NameFieldProps): ReactElement {
  const say = useWords().wording.from(viewsTable)
  const errorId = useId()
  const [text, setText] = useState(initialName)
  const [isSaving, setSaving] = useState(false)
  const name = text.trim()
  const isTaken = !isSaving && name !== initialName && takenNames.includes(name)
  const canSave = name !== '' && !isTaken && !isSaving

  async function save(): Promise<void> {
    if (!canSave) return
    setSaving(true)
    if (await onSave(name)) setText('')
    setSaving(false)
  }

  return (
    <div data-filterbar="view-name">
      <span data-filterbar="field">
        <input
          data-filterbar="input"
          // biome-ignore lint/a11y/noAutofocus: it takes the place of the button that was just pressed
          autoFocus={initialName !== ''}
          aria-label={placeholder ?? say('name')}
          aria-invalid={isTaken}
          aria-describedby={errorId}
          placeholder={placeholder}
          autoComplete="off"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onEnter(save)}
        />
      </span>
      <button type="button" data-filterbar="button" aria-disabled={!canSave} onClick={save}>
        {say('save')}
      </button>
      <div data-filterbar="error" id={errorId} role="status">
        {isTaken && say('nameTaken', { name })}
      </div>
    </div>
  )
}
