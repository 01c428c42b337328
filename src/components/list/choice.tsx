import type { KeyboardEvent, MouseEvent, ReactElement, ReactNode } from 'react'
import type { ColumnIcon } from '../../columns/config.js'
import { editorsTable } from '../../wording/built-in.js'
import { Glyph, Icon } from '../base/icons.js'
import { isComposing } from '../base/keys.js'
import { flag } from '../base/part.js'
import { useWords } from '../context/words.js'

/** One row of a list. */
export interface Choice {
  key: string
  label: string
  /** Muted, before the label: the column that a value belongs to. */
  prefix?: string
  /** Muted, after the label. */
  hint?: ReactNode
  icon?: ColumnIcon
  count?: number
  checked?: boolean
  /** Draws `checked` as a box, for lists in which several may be. */
  hasCheckbox?: boolean
  /** The heading above it. Rows of one section must follow each other. */
  section?: string
  onSelect(): void
  /** What a click on the checkbox itself does, where that differs from a click on the row. */
  onTick?(): void
  onOnly?(): void
  onExclude?(): void
}

const insteadOfRow =
  (action: () => void) =>
  (event: MouseEvent): void => {
    event.preventDefault()
    event.stopPropagation()
    action()
  }

/** What Enter with a modifier does on a row, if anything. */
export function actionForKey(event: KeyboardEvent, choice: Choice): (() => void) | undefined {
  if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return undefined
  if (event.altKey) return choice.onExclude
  return event.shiftKey ? (choice.onOnly ?? choice.onTick) : undefined
}

/** For a pointer. A row cannot hold buttons, so the keyboard has `actionForKey`. */
function RowActions({
  choice,
}: {
  choice: Pick<Choice, 'onOnly' | 'onExclude'>
}): ReactElement | null {
  const say = useWords().wording.from(editorsTable)
  const actions = [
    ['only', choice.onOnly, 'Shift+Enter'],
    ['exclude', choice.onExclude, 'Alt+Enter'],
  ] as const
  if (!choice.onOnly && !choice.onExclude) return null
  return (
    <span data-filterbar="item-actions" aria-hidden="true">
      {actions.map(
        ([name, action, keys]) =>
          action && (
            // biome-ignore lint/a11y: see above
            <span
              key={name}
              data-filterbar={`item-${name}`}
              data-label={say(name)}
              title={keys}
              onClick={insteadOfRow(action)}
            />
          ),
      )}
    </span>
  )
}

export function ChoiceContent({
  choice,
}: {
  choice: Omit<Choice, 'key' | 'onSelect'>
}): ReactElement {
  const { wording } = useWords()
  const tick = choice.checked && <Glyph name="check" />
  return (
    <>
      {choice.hasCheckbox && (
        // biome-ignore lint/a11y: a shortcut for the pointer; Shift+Enter does the same
        <span
          data-filterbar="checkbox"
          data-checked={flag(choice.checked)}
          onClick={choice.onTick && insteadOfRow(choice.onTick)}
        >
          {tick}
        </span>
      )}
      <Icon icon={choice.icon} />
      <span data-filterbar="item-label">
        {choice.prefix && <span data-filterbar="item-prefix">{choice.prefix} › </span>}
        <bdi>{choice.label}</bdi>
        {choice.hint && <span data-filterbar="item-hint"> {choice.hint}</span>}
      </span>
      {!choice.hasCheckbox && tick}
      {choice.count !== undefined && (
        <span data-filterbar="item-count"> {wording.number(choice.count)}</span>
      )}
      <RowActions choice={choice} />
    </>
  )
}
