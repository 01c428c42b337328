// Compiled, never run. Each @ts-expect-error fails the build if its line is accepted.
import {
  type Column,
  type ColumnConfig,
  type ColumnDataType,
  type ColumnOption,
  columnsFromSchema,
  createColumnConfigHelper,
  DataTableFilter,
  type FilterModel,
  type FilterStrategy,
  type FiltersState,
  useDataTableFilters,
} from 'filterbar'
import { geo } from 'filterbar/geo'
import { GeoEditor } from 'filterbar/geo/editor'
import { matches } from 'filterbar/regex'
import { Tag } from 'lucide-react'
import { useState } from 'react'

interface Person {
  id: string
  name: string
  manager: Person | null
  reports: Person[]
}

interface Row {
  title: string
  status: 'todo' | 'done'
  points: number | null
  due?: Date
  tags: string[]
  owner: Person
  home: { lat: number; lng: number }
  parent?: Row
}

const col = createColumnConfigHelper<Row>()
const asOption = (person: Person): ColumnOption => ({
  value: person.id,
  label: person.name,
  icon: <Tag />,
})

const columnsConfig = [
  col
    .text()
    .id('title')
    .icon(Tag)
    .extraOperators([matches])
    .operators(['does not match', 'is'])
    .build(),
  col
    .option()
    .displayName('Status')
    .id('status')
    .options([{ value: 'todo', label: 'To do' }])
    .build(),
  col
    .number()
    .accessor((row) => row.points)
    .min(0)
    .id('estimate')
    .build(),
  col.date().id('due').build(),
  col
    .multiOption()
    .id('tags')
    .orderFn((a, b) => a.localeCompare(b))
    .build(),
  col
    .option()
    .id('owner')
    .transformOptionFn((person) => asOption(person))
    .build(),
  col
    .multiOption()
    .transformOptionFn(asOption)
    .id('team')
    .accessor((row) => row.owner.reports)
    .build(),
  col.text().id('parent.parent.owner.manager.manager.name').build(),
  col.custom(geo).id('home').editor(GeoEditor).build(),
] as const

// @ts-expect-error no such field
col.text().accessor((row) => row.titel)
col
  .number()
  .id('n')
  .accessor((row) => row.title)
  // @ts-expect-error text is not a number, until .cells() says how it is written
  .build()
// @ts-expect-error a list is not a number
col.number().accessor((row) => row.tags)
// @ts-expect-error a list is not one option
col.option().accessor((row) => row.tags)
col
  .multiOption()
  .id('n')
  .accessor((row) => row.status)
  // @ts-expect-error one option is not a list
  .build()
// @ts-expect-error a method of another type
col.text().min(0)
// @ts-expect-error a method of another type
col.number().options([])
// @ts-expect-error an operator of another type
col.number().operators(['contains'])
// @ts-expect-error no id
col.text().build()
// @ts-expect-error not a path, and no accessor
col.text().id('owner.manager.nmae').build()
// @ts-expect-error the path has another type
col.boolean().id('title').build()
// @ts-expect-error objects need transformOptionFn
col.option().id('owner').build()
// @ts-expect-error not a point
col.custom(geo).id('title').build()

export function useChecks(data: Row[]) {
  const [filters, onFiltersChange] = useState<FiltersState>([])
  const filter = useDataTableFilters({
    strategy: 'server',
    data,
    columnsConfig,
    filters,
    onFiltersChange,
    options: { owner: [], tags: undefined },
    faceted: { status: new Map([['todo', 1]]), estimate: [0, 9] },
  })
  // @ts-expect-error unknown id
  useDataTableFilters({ data, columnsConfig, options: { onwer: [] } })
  // @ts-expect-error not an option column
  useDataTableFilters({ data, columnsConfig, options: { title: [] } })
  // @ts-expect-error unknown id
  useDataTableFilters({ data, columnsConfig, faceted: { nope: [0, 1] } })
  // @ts-expect-error bounds on an option column
  useDataTableFilters({ data, columnsConfig, faceted: { status: [0, 1] } })
  // @ts-expect-error columns of other rows
  useDataTableFilters({ data: [{ other: 1 }], columnsConfig })
  useDataTableFilters({
    data,
    columnsConfig: columnsFromSchema([]),
    options: { anything: [] },
    faceted: { other: [0, 1] },
  })

  const _rows: Row[] = filter.filteredData
  const _column: Column<Row> | undefined = filter.columns[0]
  const config: ColumnConfig<Row> = columnsConfig[5]
  const strategy: FilterStrategy = filter.strategy
  const _type: ColumnDataType | undefined = filter.filters.find(
    (node) => node.columnId === 'status',
  )?.type
  const _model: FilterModel<'option'> = {
    columnId: 'status',
    type: 'option',
    operator: 'is',
    values: ['todo'],
  }
  filter.actions.setFilterValue(config, [new Date()])
  return (
    <DataTableFilter
      columns={filter.columns}
      filters={filter.filters}
      actions={filter.actions}
      strategy={strategy}
      locale="fr"
    />
  )
}
