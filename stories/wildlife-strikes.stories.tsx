import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  createColumnHelper,
  createPaginatedRowModel,
  createSortedRowModel,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  sortFns,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import {
  CellFilter,
  ColumnFilter,
  createColumnConfigHelper,
  DataTableFilter,
  FilterHighlight,
  FilterNoResults,
  toFilterJSON,
  toQuery,
  useDataTableFilters,
} from 'filterbar'
import { useUrlFilters } from 'filterbar/nuqs'
import { createTSTOptions } from 'filterbar/tanstack'
import {
  Bird,
  Building2,
  CalendarDays,
  CircleDollarSign,
  Gauge,
  MapPin,
  Plane,
  PlaneTakeoff,
  Ruler,
  SunMoon,
  TowerControl,
  Wrench,
} from 'lucide-react'
import { NuqsAdapter } from 'nuqs/adapters/react'
import type { ReactElement } from 'react'
import { loadStrikes, type Strike } from './data/strikes.js'
import { Code, count, Page, Pager } from './support/page.js'

const col = createColumnConfigHelper<Strike>()
const SIZES = ['Small', 'Medium', 'Large']
const TIMES = ['Dawn', 'Day', 'Dusk', 'Night']

const columnsConfig = [
  col.option().id('species').icon(Bird).pluralName('species').searchable().build(),
  col
    .option()
    .id('size')
    .icon(Ruler)
    .orderFn((a, b) => SIZES.indexOf(a) - SIZES.indexOf(b))
    .build(),
  col.option().id('damage').icon(Wrench).build(),
  col.option().id('phase').displayName('Phase of flight').icon(PlaneTakeoff).build(),
  col.date().id('date').icon(CalendarDays).build(),
  col
    .option()
    .id('time')
    .displayName('Time of day')
    .icon(SunMoon)
    .orderFn((a, b) => TIMES.indexOf(a) - TIMES.indexOf(b))
    .build(),
  col
    .number()
    .id('speed')
    .displayName('Speed (knots)')
    .icon(Gauge)
    .operators(['is between', 'is greater than', 'is less than', 'is', 'is empty', 'is not empty'])
    .build(),
  col
    .number()
    .id('cost')
    .icon(CircleDollarSign)
    .format({ style: 'currency', currency: 'USD', minimumFractionDigits: 0 })
    .build(),
  col.option().id('state').icon(MapPin).pluralName('states').build(),
  col.text().id('airport').icon(TowerControl).build(),
  col.option().id('operator').icon(Building2).pluralName('operators').build(),
  col.text().id('aircraft').icon(Plane).build(),
] as const

const defaultFilters = [
  { columnId: 'time', operator: 'is any of', values: ['Dusk', 'Night'] },
  { columnId: 'cost', operator: 'is greater than', values: [10_000] },
]

const features = tableFeatures({
  rowSortingFeature,
  rowSelectionFeature,
  rowPaginationFeature,
  sortFns,
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
})

const column = createColumnHelper<typeof features, Strike>()
const tableColumns = column.columns([
  column.accessor('date', { header: 'Date' }),
  column.accessor('time', { header: 'Time of day' }),
  column.accessor('species', { header: 'Species' }),
  column.accessor('airport', { header: 'Airport' }),
  column.accessor('phase', { header: 'Phase' }),
  column.accessor('damage', { header: 'Damage' }),
  column.accessor('speed', { header: 'Knots' }),
  column.accessor('cost', { header: 'Cost', cell: (cell) => `$${count(cell.getValue())}` }),
])

const SEARCHED = ['species', 'airport']

const alignmentOf = (id: string): string | undefined =>
  id === 'speed' || id === 'cost' ? 'number' : undefined

function Strikes({ data }: { data: Strike[] }): ReactElement {
  const filter = useDataTableFilters({
    data,
    columnsConfig,
    ...useUrlFilters(columnsConfig, { defaultFilters }),
  })
  const table = useTable({
    data,
    columns: tableColumns,
    initialState: {
      pagination: { pageIndex: 0, pageSize: 12 },
      sorting: [{ id: 'cost', desc: true }],
    },
    ...createTSTOptions(filter, { features }),
  })
  const query = toQuery(filter.filters, columnsConfig)
  const selected = table.getFilteredSelectedRowModel().rows.length
  const json = JSON.stringify(toFilterJSON(filter.filters, columnsConfig), null, 2).replace(
    /("values": )(\[\n[\s\S]*?\n\s*\])/g,
    (_, key, list) => key + JSON.stringify(JSON.parse(list)),
  )

  return (
    <Page
      title="Wildlife strikes"
      about={
        <>
          10,000 reports from the U.S. Federal Aviation Administration’s Wildlife Strike Database,
          through vega-datasets.{' '}
          <a
            href={`iframe.html?id=examples--wildlife-strikes&filters=${encodeURIComponent(query)}`}
            target="_blank"
            rel="noreferrer"
          >
            Open in its own tab
          </a>{' '}
          to see the URL follow the filters.
        </>
      }
    >
      <DataTableFilter {...filter} search pinned={['species']} shortcut="f" />
      <div className="card">
        <div className="scroll">
          <table className="grid strikes">
            <thead>
              <tr>
                <td />
                {table.getFlatHeaders().map((header) => {
                  const order = header.column.getIsSorted()
                  return (
                    <th
                      key={header.id}
                      className={alignmentOf(header.id)}
                      aria-sort={order ? `${order}ending` : undefined}
                    >
                      <div className="with-filter">
                        <button type="button" onClick={header.column.getToggleSortingHandler()}>
                          <table.FlexRender header={header} />{' '}
                          {order && (order === 'asc' ? '↑' : '↓')}
                        </button>
                        <ColumnFilter actions={filter.actions} column={header.column.id} />
                      </div>
                    </th>
                  )
                })}
              </tr>
            </thead>
            <tbody>
              {table.getRowModel().rows.map((row) => (
                <tr key={row.id}>
                  <td style={{ width: 24, paddingRight: 0 }}>
                    <label>
                      <input
                        type="checkbox"
                        aria-label={`Select report ${row.index + 1}`}
                        checked={row.getIsSelected()}
                        onChange={row.getToggleSelectedHandler()}
                      />
                    </label>
                  </td>
                  {row.getAllCells().map((cell) => (
                    <td key={cell.id} className={alignmentOf(cell.column.id)}>
                      <div className="with-filter">
                        <span>
                          {SEARCHED.includes(cell.column.id) ? (
                            <FilterHighlight actions={filter.actions} column={cell.column.id}>
                              {cell.getValue<string>()}
                            </FilterHighlight>
                          ) : (
                            <table.FlexRender cell={cell} />
                          )}
                        </span>
                        {!alignmentOf(cell.column.id) && (
                          <CellFilter
                            actions={filter.actions}
                            column={cell.column.id}
                            row={row.original}
                          />
                        )}
                      </div>
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <FilterNoResults {...filter} />
        <Pager
          summary={`${count(table.getRowCount())} reports${selected ? `, ${selected} selected` : ''}`}
          pageIndex={table.state.pagination.pageIndex}
          pageCount={table.getPageCount()}
          onChange={(index) => table.setPageIndex(index)}
        />
      </div>
      <aside className="split even" aria-label="Formats">
        <Code title="In the URL">{`?filters=${query}`}</Code>
        <Code title="Shared JSON">{json}</Code>
      </aside>
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const WildlifeStrikes: StoryObj = {
  name: 'Wildlife strikes',
  loaders: [async () => ({ data: await loadStrikes() })],
  render: (_, { loaded }) => (
    <NuqsAdapter>
      <Strikes data={loaded.data} />
    </NuqsAdapter>
  ),
}
