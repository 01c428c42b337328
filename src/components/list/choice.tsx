import type { ReactElement, ReactNode } from 'react'
import type { ColumnIcon } from '../../columns/config.js'
import { fold } from '../../values/fold.js'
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

const foldedLabels = new WeakMap<object, string[]>()

/** The items whose label has the text: first those that start with it, then those with a word that does. */
export function searchLabels<TItem extends { label: string }>(
  items: readonly TItem[],
  search: string,
): readonly TItem[] {
  const text = fold(search.trim())
  if (!text) return items
  const labels = foldedLabels.get(items) ?? items.map((item) => fold(item.label))
  foldedLabels.set(items, labels)
  const ranks: TItem[][] = [[], [], [], []]
  labels.forEach((label, index) => {
    if (!label.includes(text)) return
    const rank =
      label === text ? 0 : label.startsWith(text) ? 1 : label.includes(` ${text}`) ? 2 : 3
    ranks[rank]!.push(items[index]!)
  })
  return ranks.flat()
}
