import type { ReactNode } from 'react'
import type { ColumnIcon } from '../../columns/config.js'
import type { Choice } from './choice.js'

/** One row of a list, for markup of your own. */
export interface ListItem {
  /** An option's value; `""` for the empty cells. In other lists, only a key. */
  value: string
  label: string
  icon?: ColumnIcon
  /** Nothing where it is not known. */
  count?: number
  /** Nothing for a row that is no option, such as a column or "Load more". */
  checked?: boolean
  /** Whether several rows can be checked at once. */
  isMultiple: boolean
  /** Does what a click on the row does. */
  select(): void
}

export type ItemChildren = ReactNode | ((item: ListItem) => ReactNode)

export function listItemOf(choice: Choice, select: () => void): ListItem {
  const { key: value, label, icon, count, checked, hasCheckbox = false } = choice
  return { value, label, icon, count, checked, isMultiple: hasCheckbox, select }
}

export function renderItem(children: ItemChildren, choice: Choice, select: () => void): ReactNode {
  return typeof children === 'function' ? children(listItemOf(choice, select)) : children
}
