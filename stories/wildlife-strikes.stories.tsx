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
  createColumnConfigHelper,
  DataTableFilter,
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
  TowerControl,
  Wrench,
} from 'lucide-react'
import { NuqsAdapter } from 'nuqs/adapters/react'
import type { ReactElement } from 'react'
import { loadStrikes, type Strike } from './data/strikes.js'
import { Code, count, Page, Pager } from './support/page.js'

const col = createColumnConfigHelper<Strike>()
const SIZES = ['Small', 'Medium', 'Large']

const columnsConfig = [
  col.option().id('species').icon(Bird).pluralName('species').build(),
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
  column.accessor('species', { header: 'Species' }),
  column.accessor('airport', { header: 'Airport' }),
  column.accessor('phase', { header: 'Phase' }),
  column.accessor('damage', { header: 'Damage' }),
  column.accessor('speed', { header: 'Knots' }),
  column.accessor('cost', { header: 'Cost', cell: (cell) => `$${count(cell.getValue())}` }),
])

const alignmentOf = (id: string): string | undefined =>
  id === 'speed' || id === 'cost' ? 'number' : undefined

function Strikes({ data }: { data: Strike[] }): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig, ...useUrlFilters(columnsConfig) })
  const table = useTable({
    data,
    columns: tableColumns,
    initialState: { pagination: { pageIndex: 0, pageSize: 14 } },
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
            href={`iframe.html?id=examples--wildlife-strikes${query && `&filters=${encodeURIComponent(query)}`}`}
            target="_blank"
            rel="noreferrer"
          >
            Open in its own tab
          </a>{' '}
          to see the URL follow the filters.
        </>
      }
    >
      <DataTableFilter {...filter} shortcut="f" />
      <div className="split">
        <div className="card">
          <div className="scroll">
            <table className="grid">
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
                        <button type="button" onClick={header.column.getToggleSortingHandler()}>
                          <table.FlexRender header={header} />{' '}
                          {order && (order === 'asc' ? '↑' : '↓')}
                        </button>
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
                        <table.FlexRender cell={cell} />
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          <Pager
            summary={`${count(table.getRowCount())} reports${selected ? `, ${selected} selected` : ''}`}
            pageIndex={table.state.pagination.pageIndex}
            pageCount={table.getPageCount()}
            onChange={(index) => table.setPageIndex(index)}
          />
        </div>
        <aside className="stack" aria-label="Formats">
          <Code title="In the URL">{query ? `?filters=${query}` : 'No parameter'}</Code>
          <Code title="Shared JSON">{json}</Code>
        </aside>
      </div>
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
