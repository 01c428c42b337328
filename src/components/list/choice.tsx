import type { ReactElement, ReactNode } from 'react'
import type { ColumnIcon } from '../../columns/config.js'
import { Glyph, Icon } from '../base/icons.js'
import { flag } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'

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
  onSelect(): void
}

export function ChoiceContent({
  choice,
}: {
  choice: Omit<Choice, 'key' | 'onSelect'>
}): ReactElement {
  const { wording } = useUi()
  const tick = choice.checked && <Glyph name="check" />
  return (
    <>
      {choice.hasCheckbox && (
        <span data-filterbar="checkbox" data-checked={flag(choice.checked)}>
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
    </>
  )
}
