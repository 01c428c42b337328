import { type Column, type ColumnConfig, useDataTableFilters } from 'filterbar'
import type { Column as BazzaColumn } from 'filterbar/bazza'
import { type LucideIcon, Tag } from 'lucide-react'
import { createElement, type ReactElement } from 'react'
import { base, columnsConfig, type Issue } from './issues'

declare const methods: Omit<Column<Issue>, keyof ColumnConfig>
const mock = { ...methods, id: 'a', type: 'text', displayName: 'A', accessor: () => '' }
export const mocks: Column<Issue>[] = [mock, { ...mock, ...columnsConfig[0] }]
export const bazzaMocks: BazzaColumn<Issue>[] = [mock, { ...mock, icon: Tag }, { ...mocks[0]! }]

export interface OwnColumn extends Column<Issue> {
  icon?: LucideIcon
}

declare function Heading(props: { icon: LucideIcon | ReactElement }): ReactElement

export function Headings({ other }: { other: BazzaColumn<Issue> }) {
  const { columns } = useDataTableFilters(base)
  const column = columns[0]!
  columns.push(mock, { ...column, icon: Tag })
  const icons: LucideIcon[] = [column.icon, other.icon]
  if (column.icon) icons.push(Tag)
  return column.icon === Tag ? (
    <Heading icon={column.icon} />
  ) : (
    createElement(other.icon, { className: 'size-4' })
  )
}
