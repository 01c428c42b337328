import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  createColumnConfigHelper,
  DataTableFilter,
  FilterNoResults,
  FilterSearch,
  useDataTableFilters,
} from 'filterbar'
import { type ReactElement, useEffect, useState } from 'react'
import { type Airport, type Flight, loadAirports } from './data/airports.js'
import { count, Page } from './support/page.js'

const SHOWN_ROWS = 25

const airport = createColumnConfigHelper<Airport>()
const flight = createColumnConfigHelper<Flight>()

const placeColumns = [
  airport.text().id('name').build(),
  airport.text().id('city').build(),
  airport.option().id('state').build(),
] as const

const flightColumns = [
  flight.number().id('delay').format({ style: 'unit', unit: 'minute' }).build(),
  flight.number().id('distance').format({ style: 'unit', unit: 'mile' }).build(),
  flight.dateTime().id('scheduled').build(),
  flight.dateTime().id('delayed').displayName('Delayed to').build(),
  flight.related(placeColumns).id('destination').build(),
] as const

const columnsConfig = [
  ...placeColumns,
  airport.related(flightColumns).id('flights').build(),
] as const

const presets = [
  {
    label: 'Late to California',
    filters: [
      {
        columnId: 'flights',
        where: [
          { columnId: 'delay', operator: 'is greater than', values: [60] },
          { columnId: 'destination', where: [{ columnId: 'state', values: ['CA'] }] },
        ],
      },
    ],
  },
  {
    label: 'Busy',
    filters: [
      { columnId: 'flights', aggregate: 'count', operator: 'is greater than', values: [400] },
    ],
  },
] as const

function Airports({ data }: { data: Airport[] }): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig, timeZone: 'UTC' })
  const rows = filter.filteredData
  return (
    <Page
      title="Airports and their flights"
      about="20,000 US flights of early 2001. Under Flights, all conditions are about one and the same flight."
    >
      <DataTableFilter {...filter} presets={presets} showHistory />
      <FilterSearch {...filter} placeholder="flights:{delay:>60 destination:{state:CA}}" />
      <ul className="rows" aria-label="Airports">
        {rows.slice(0, SHOWN_ROWS).map(({ code, name, city, state, flights }) => (
          <li className="row" key={code}>
            <span className="title">{name}</span>
            <span className="soft">
              {city}, {state} · {count(flights.length)} flights
            </span>
          </li>
        ))}
      </ul>
      <FilterNoResults {...filter} />
      <div className="footer" data-testid="total">
        {count(rows.length)} of {count(data.length)} airports
      </div>
    </Page>
  )
}

function LoadedAirports(): ReactElement {
  const [data, setData] = useState<Airport[]>()
  useEffect(() => void loadAirports().then(setData), [])
  return data ? <Airports data={data} /> : <p role="status">Loading the flights…</p>
}

export default { title: 'Examples' } satisfies Meta

export const RelatedRows: StoryObj = { name: 'Related rows', render: () => <LoadedAirports /> }
