// A program in the manner of bazza/ui's, with only its imports changed.
import {
  type ColumnConfig,
  createColumnConfigHelper,
  DataTableFilter,
  type FilterModel,
  type FilterSnapshot,
  type FiltersState,
  useDataTableFilters,
} from 'filterbar'
import {
  bazzaOperators,
  type Column,
  type DataTableFilterActions,
  dateFilterFn,
  type FilterOperators,
  type FilterValues,
  multiOptionFilterFn,
  type NumberColumnIds,
  numberFilterFn,
  type OptionColumnIds,
  optionFilterFn,
  textFilterFn,
} from 'filterbar/bazza'
import { Calendar, Tag } from 'lucide-react'
import { type ComponentType, useState } from 'react'

const col = createColumnConfigHelper<Issue>()
const Dot = ({ className }: { className?: string }) => <i className={className} />
const configs = [
  col.text().id('title').icon(Tag).operators(bazzaOperators.text).hidden(true).build(),
  col
    .option()
    .id('status')
    .icon(Dot)
    .operators(bazzaOperators.option)
    .orderFn('count', 'desc')
    .build(),
  col
    .multiOption()
    .id('labels')
    .icon(Tag)
    .operators(bazzaOperators.multiOption)
    .orderFn(['count', 'desc'], ['label', 'asc'])
    .build(),
  col.number().id('points').icon(Tag).operators(bazzaOperators.number).meta({ unit: 'pt' }).build(),
  col.date().id('due').icon(Calendar).operators(bazzaOperators.date).build(),
] as const

export const optionId: OptionColumnIds<typeof configs> = 'labels'
// @ts-expect-error
export const numberId: NumberColumnIds<typeof configs> = 'title'
export const operator: FilterOperators['date'] = 'is on or after'
export const values: FilterValues<'option'> = ['todo']
export const condition: FilterModel<'option'> = {
  columnId: 'status',
  type: 'option',
  operator: 'is',
  values,
}

function Subject({ column, actions }: { column: Column<Issue>; actions: DataTableFilterActions }) {
  return (
    <button type="button" onClick={() => actions.removeFilter(column.id)}>
      <column.icon className="size-4" /> {column.getValues().length}
    </button>
  )
}

export function Table() {
  const [state, setState] = useState<FiltersState>([])
  const filter = useDataTableFilters({
    strategy: 'server',
    data: issues,
    columnsConfig: configs,
    defaultFilters: [],
    filters: state,
    onFiltersChange: setState,
    flat: true,
  })
  const { columns, filters, actions, strategy } = filter
  return (
    <>
      <DataTableFilter columns={columns} filters={filters} actions={actions} strategy={strategy} />
      {columns.map((column) => (
        <column.icon key={column.id} className="size-4" />
      ))}
      {columns.map((column) => (
        <Subject key={column.id} column={column} actions={actions} />
      ))}
    </>
  )
}

export function Mixed() {
  const columnsConfig = [
    configs[0],
    col
      .text()
      .id('status')
      .icon(<Dot />)
      .build(),
  ]
  const { columns } = useDataTableFilters({ data: issues, columnsConfig })
  // @ts-expect-error: one of the icons is an element
  return columns.map((column) => <column.icon key={column.id} />)
}

export function passes(issue: Issue, filters: FiltersState): boolean {
  return filters.every((filter) => {
    const key = filter.columnId as keyof Issue
    if (filter.type === 'text') return textFilterFn(issue[key] as string, filter)
    if (filter.type === 'option') return optionFilterFn(issue.status, filter)
    if (filter.type === 'multiOption') return multiOptionFilterFn(issue.labels, filter)
    return (filter.type === 'date' ? dateFilterFn : numberFilterFn)(issue[key], filter)
  })
}

// The result is still a snapshot, also where the columns are a type parameter.
export function useWrapped<TData, TColumns extends readonly ColumnConfig<TData>[]>(
  data: TData[],
  columnsConfig: TColumns,
): FilterSnapshot<TData> {
  const filter = useDataTableFilters<TData, TColumns>({ data, columnsConfig })
  const rows: TData[] = filter.filteredData
  filter.actions.removeFilter(filter.columns[rows.length]!)
  return filter
}

export const useWithIcons = (): FilterSnapshot<Issue> =>
  useDataTableFilters({ data: issues, columnsConfig: configs })
export const useNone = (): FilterSnapshot<Issue> =>
  useDataTableFilters({ data: issues, columnsConfig: [] })

// Columns with and without an icon still go into one list.
const list = ['a', 'b'].map((id) =>
  col
    .text()
    .id(id)
    .accessor((row) => row.title)
    .icon(Tag)
    .build(),
)
list.push(
  col
    .text()
    .id('c' as string)
    .accessor((row) => row.title)
    .build(),
)

// Columns whose icons are components are still plain columns.
export function usePlain(other: FilterSnapshot<Issue>): boolean {
  let filter = useDataTableFilters({ data: issues, columnsConfig: configs })
  const isShared = filter.columns.includes(other.columns[0]!)
  filter = other
  return isShared
}

export function Icons({ filter }: { filter: FilterSnapshot<Issue> }) {
  const column: Column<Issue> = filter.columns[0]!
  const Icon: ComponentType<{ className?: string }> = column.icon
  return column.icon && [<column.icon key="a" size={16} />, <Icon key="b" />]
}
