'use client'

import {
  createContext,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { ColumnIcon } from '../../columns/config.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph, iconElement } from '../base/icons.js'
import { isComposing } from '../base/keys.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { useParent } from '../context/use-parent.js'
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
  /** What Enter does, where that differs too. */
  onEnter?(): void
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

type Shown = Omit<Choice, 'key' | 'onSelect'>

export const ChoiceContext = /* @__PURE__ */ createContext<Shown | undefined>(undefined)

const useChoice = (part: string): Shown => useParent(ChoiceContext, 'Editor.List', part)

/** A row's box, where several can be checked, or else its tick. Its children show while it is checked. */
export const ItemIndicator = /* @__PURE__ */ definePart<'span'>(
  'Editor.ItemIndicator',
  function useItemIndicator({ children, ...rest }, ref) {
    const { checked, hasCheckbox, onTick } = useChoice('Editor.ItemIndicator')
    if (!hasCheckbox && !checked) return null
    return (
      <PartElement
        as="span"
        name={hasCheckbox ? 'checkbox' : 'tick'}
        given={{ ...rest, children: checked || rest.asChild ? children : undefined }}
        refs={[ref]}
        data-checked={flag(checked)}
        // A shortcut for the pointer. Shift+Enter does the same.
        onClick={onTick && insteadOfRow(onTick)}
      >
        {checked && <Glyph name="check" />}
      </PartElement>
    )
  },
)

/** A row's icon, if it has one. */
export const ItemIcon = /* @__PURE__ */ definePart<'span'>(
  'Editor.ItemIcon',
  function useItemIcon(given, ref) {
    const { icon } = useChoice('Editor.ItemIcon')
    if (!icon) return null
    return (
      <PartElement as="span" name="icon" given={given} refs={[ref]} aria-hidden="true">
        {iconElement(icon)}
      </PartElement>
    )
  },
)

/** A row's label. In the menu's results, its column's name comes first. */
export const ItemLabel = /* @__PURE__ */ definePart<'span'>(
  'Editor.ItemLabel',
  function useItemLabel(given, ref) {
    const { prefix, label, hint } = useChoice('Editor.ItemLabel')
    return (
      <PartElement as="span" name="item-label" given={given} refs={[ref]}>
        {prefix && <span data-filterbar="item-prefix">{prefix} › </span>}
        <bdi>{label}</bdi>
        {hint && <span data-filterbar="item-hint"> {hint}</span>}
      </PartElement>
    )
  },
)

/** A row's count, in the locale's notation. Absent where it is not known. */
export const ItemCount = /* @__PURE__ */ definePart<'span'>(
  'Editor.ItemCount',
  function useItemCount(given, ref) {
    const { count } = useChoice('Editor.ItemCount')
    const { wording } = useWords()
    if (count === undefined) return null
    return (
      <PartElement as="span" name="item-count" given={given} refs={[ref]}>
        {` ${wording.number(count)}`}
      </PartElement>
    )
  },
)

/** What a row has unless the app says otherwise. */
export function ItemContent(): ReactElement {
  const choice = useChoice('Editor.Item')
  return (
    <>
      {choice.hasCheckbox && <ItemIndicator />}
      <ItemIcon />
      <ItemLabel />
      {!choice.hasCheckbox && choice.checked && <Glyph name="check" />}
      <ItemCount />
      <RowActions choice={choice} />
    </>
  )
}

export function ChoiceContent({ choice }: { choice: Shown }): ReactElement {
  return (
    <ChoiceContext.Provider value={choice}>
      <ItemContent />
    </ChoiceContext.Provider>
  )
}
