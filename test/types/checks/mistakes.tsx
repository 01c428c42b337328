// Ordinary mistakes. Each @ts-expect-error fails the build if its line is accepted.
import {
  CellFilter,
  type ColumnConfig,
  ColumnFilter,
  type ColumnId,
  createFilterIndex,
  createFilterRequest,
  createFilterStore,
  createHighlighter,
  DataTableFilter,
  describeFilters,
  Filter,
  type FilterActions,
  FilterHighlight,
  FilterPanel,
  type FiltersFor,
  type FiltersState,
  filterRows,
  toFilterJSON,
  toQuery,
  useDataTableFilters,
  useServerTable,
} from 'filterbar'
import { parseAsFilters, useUrlFilters, useUrlTable } from 'filterbar/nuqs'
import { Editor, Panel, useEditor, useToken } from 'filterbar/parts'
import { type Columns, col, columns, data, type Order } from './orders'

declare const state: FiltersState
const base = { data, columnsConfig: columns }

export function useActions() {
  const { actions, has, count } = useDataTableFilters(base)
  // @ts-expect-error no such column
  actions.setFilterValue('stauts', ['open'])
  // @ts-expect-error no number
  actions.setFilterValue('total', [true])
  // @ts-expect-error no number
  actions.setFilterValue('total', [1, 'lots'])
  // @ts-expect-error no number
  actions.setFilterValue(columns[5], [new Date()])
  // @ts-expect-error no cell can hold it
  actions.addFilterValue('status', ['piad'])
  // @ts-expect-error no cell can hold it
  actions.removeFilterValue('status', ['piad'])
  // @ts-expect-error no boolean
  actions.setFilterValue('isGift', ['maybe'])
  // @ts-expect-error no date
  actions.setFilterValue('placed', [false])
  // @ts-expect-error no such other column
  actions.setFilterValue('paid', [{ column: 'totl' }])
  // @ts-expect-error no such operator
  actions.setFilterOperator('total', 'is grater than')
  // @ts-expect-error an operator of another type
  actions.setFilterOperator('total', 'contains')
  // @ts-expect-error the column does not allow it
  actions.setFilterOperator('note', 'starts with')
  // @ts-expect-error another column's own operator
  actions.setFilterOperator('total', 'is multiple of')
  // @ts-expect-error no such operator of a custom type
  actions.setFilterOperator('place', 'is naer')
  // @ts-expect-error no such JSON name
  actions.setFilterOperator('title', 'not_match')
  // @ts-expect-error no such column
  actions.removeFilter('stauts')
  // @ts-expect-error a former id would remove nothing
  actions.removeFilter('state')
  // @ts-expect-error a column of another table
  actions.removeFilter(col.number().id('id').build())
  // @ts-expect-error no such column
  actions.add({ column: 'stauts', value: 'open' })
  // @ts-expect-error no such operator
  actions.add({ columnId: 'total', operator: 'over', values: [1] })
  // @ts-expect-error no such column, in a group
  actions.add({ or: [{ columnId: 'total' }, { not: { columnId: 'totl' } }] })
  // @ts-expect-error no such operator
  actions.update({ column: 'total' }, { operator: 'starts with' })
  // @ts-expect-error no number
  actions.update({ column: 'total' }, { values: [true] })
  // @ts-expect-error no column has this operator
  actions.update([0], { operator: 'is grater than' })
  // @ts-expect-error no such related column
  actions.update({ column: 'lines' }, { where: [{ columnId: 'total' }] })
  // @ts-expect-error no cell can hold it
  actions.remove({ column: 'status', value: 'piad' })
  // @ts-expect-error no such column
  actions.has({ column: 'stauts' })
  // @ts-expect-error no such column
  actions.setFilters([...state, { columnId: 'stauts' }])
  // @ts-expect-error no such column
  actions.setFilters((current) => [...current, { columnId: 'stauts' }])
  // @ts-expect-error no such column, in one of two actions
  actions[state[0] ? 'add' : 'remove']({ column: 'stauts' })
  // @ts-expect-error no list
  actions.setFilterValue('status', 'open')
  // @ts-expect-error no operator
  actions.setFilterOperator('total', ['is'])
  // @ts-expect-error no column
  actions.add({ operator: 'is' })
  // @ts-expect-error a path is no node
  actions.add([0])
  // @ts-expect-error a node is no target
  actions.remove({ columnId: 'total' })
  // @ts-expect-error no such column
  has({ column: 'stauts' })
  // @ts-expect-error no such column
  count([{ columnId: 'stauts' }])
}

export function useOptions(onFiltersChange: () => void) {
  // @ts-expect-error no such column
  useDataTableFilters({ ...base, defaultFilters: [{ columnId: 'stauts', values: ['open'] }] })
  // @ts-expect-error no such column
  useDataTableFilters({ ...base, lockedFilters: [{ columnId: 'org', values: ['acme'] }] })
  // @ts-expect-error no number
  useDataTableFilters({ ...base, filters: [{ columnId: 'paid', values: [true] }], onFiltersChange })
  // @ts-expect-error no such key
  useDataTableFilters({ ...base, defaultFilters: [{ columnId: 'total', valeus: [1] }] })
  // @ts-expect-error no such option
  useDataTableFilters({ ...base, defaultFliters: [] })
  useDataTableFilters({
    ...base,
    // @ts-expect-error no such column, beside a callback
    defaultFilters: [{ columnId: 'stauts' }],
    onFiltersChange: (next) => next.length,
  })
  useDataTableFilters({
    ...base,
    defaultFilters: [
      // @ts-expect-error a column of the outer rows
      { columnId: 'lines', where: [{ columnId: 'total', values: [1] }] },
      // @ts-expect-error no number
      { columnId: 'lines', where: [{ columnId: 'quantity', values: [true] }] },
      // @ts-expect-error no such related column
      { columnId: 'lines', aggregate: 'sum', of: 'quantiy', values: [1] },
      // @ts-expect-error it needs an aggregate
      { columnId: 'lines', operator: 'is greater than' },
    ],
  })

  const plain = [col.text().id('title').build(), col.number().id('total').build()]
  // @ts-expect-error no such column, with no `as const`
  useDataTableFilters({ data, columnsConfig: plain }).actions.removeFilter('totl')

  // @ts-expect-error no such column
  useUrlFilters(columns, { defaultFilters: [{ columnId: 'stauts' }] })
  // @ts-expect-error no such column
  useUrlTable(columns, { defaultFilters: [{ columnId: 'stauts' }] })
  // @ts-expect-error no such column
  parseAsFilters(columns, { defaultFilters: [{ columnId: 'stauts' }] })

  const server = { source: '/api', columnsConfig: columns }
  // @ts-expect-error no such column
  useServerTable({ ...server, lockedFilters: [{ columnId: 'stauts' }] })
  // @ts-expect-error a slip in a column's id
  useServerTable({ ...server, defaultSort: 'title,-totla' })
  // @ts-expect-error no such column
  useServerTable(server).filter.actions.removeFilter('stauts')
  const { setSorting } = useServerTable(server)
  setSorting([
    { id: 'title', desc: false },
    // @ts-expect-error a slip in a column's id
    { id: 'totla', desc: true },
  ])
  // @ts-expect-error a slip in a column's id
  setSorting((last) => [...last, { id: 'totla', desc: true }])
  // @ts-expect-error no direction
  setSorting([{ id: 'total' }])
}

// @ts-expect-error no such column
createFilterStore({ ...base, defaultFilters: [{ columnId: 'stauts' }] })
const store = createFilterStore(base)
// @ts-expect-error no such column
store.actions.removeFilter('stauts')
// @ts-expect-error no such column
store.getSnapshot().actions.removeFilter('stauts')
// @ts-expect-error no such column
store.setOptions({ ...base, lockedFilters: [{ columnId: 'stauts' }] })

declare const annotated: ColumnConfig<Order, 'text', string, 'title'>
const written = { id: 'note', type: 'text', displayName: 'Note', accessor: () => '' } as const
const mixed = createFilterStore({ columnsConfig: [annotated, written, columns[5]] }).actions
// @ts-expect-error no such column, beside an annotated one
mixed.removeFilter('titel')
// @ts-expect-error no such operator, beside an annotated column
mixed.setFilterOperator('total', 'is grater than')
// @ts-expect-error no such operator, on a column that is written out
mixed.setFilterOperator('note', 'contians')
// @ts-expect-error no such operator, for a measure
filterRows(data, [{ columnId: 'lines', aggregate: 'count', operator: 'contains' }], columns)
// @ts-expect-error no such operator, for a search
filterRows(data, [{ columnId: '*', operator: 'contians' }], columns)

// @ts-expect-error no such column
filterRows(data, [{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
toQuery([{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
toFilterJSON([{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
describeFilters([{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
createFilterRequest('/api', [{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
createHighlighter([{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
createFilterIndex(data, columns).count([{ columnId: 'stauts' }])
// @ts-expect-error no such path
createFilterIndex(data, columns).facets([], 'lines.skew')

// @ts-expect-error no such column
'stauts' satisfies ColumnId<Columns>
// @ts-expect-error no such operator
;[{ columnId: 'total', operator: 'contains' }] satisfies FiltersFor<Columns>
// @ts-expect-error no such related column
;[{ or: [{ columnId: 'lines', where: [{ columnId: 'total' }] }] }] satisfies FiltersFor<Columns>

export function Components({ actions }: { actions: FilterActions<Columns> }) {
  const filter = useDataTableFilters(base)
  const editor = useEditor<Columns, 'total'>()
  // @ts-expect-error no such operator
  editor.setOperator('contains')
  // @ts-expect-error no number
  editor.setValues([true])
  const token = useToken<Columns>()
  // @ts-expect-error no such column
  token.setColumn('stauts')
  // @ts-expect-error no column has this operator
  token.setOperator('is grater than')
  return (
    <>
      {/* @ts-expect-error no such column */}
      <DataTableFilter {...filter} pinned={['total', 'stauts']} />
      {/* @ts-expect-error no such column */}
      <DataTableFilter {...filter} presets={[{ label: 'A', filters: [{ columnId: 'stauts' }] }]} />
      {/* @ts-expect-error no such prop */}
      <DataTableFilter actions={actions} pined={['total']} />
      {/* @ts-expect-error no such column */}
      <ColumnFilter actions={actions} column="stauts" />
      {/* @ts-expect-error no such column */}
      <CellFilter actions={actions} column="stauts" row={data[0]} />
      {/* @ts-expect-error no such column */}
      <FilterHighlight actions={actions} column="titel">
        a
      </FilterHighlight>
      {/* @ts-expect-error no such column */}
      <FilterPanel {...filter} defaultOpen={['stauts']} />
      {/* @ts-expect-error no such column */}
      <ColumnFilter<Columns> column="stauts" />
      {/* @ts-expect-error no such column */}
      <Filter.Tokens<Columns> pinned={['stauts']} />
      {/* @ts-expect-error no such column */}
      <Filter.Preset<Columns> filters={[{ columnId: 'stauts' }]} />
      {/* @ts-expect-error no such column */}
      <Editor.Root<Columns> column="stauts" />
      {/* @ts-expect-error no such column */}
      <Panel.Section<Columns> column="stauts" />
      {/* @ts-expect-error no such column */}
      <Panel.Sections<Columns> defaultOpen={['stauts']} />
    </>
  )
}
