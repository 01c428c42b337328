import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  createColumnConfigHelper,
  DataTableFilter,
  defineOperator,
  FilterSearch,
  parseFilters,
  useDataTableFilters,
} from 'filterbar'
import { geo } from 'filterbar/geo'
import { GeoEditor } from 'filterbar/geo/editor'
import { matches } from 'filterbar/regex'
import { MapPin, Mountain, Text } from 'lucide-react'
import type { ReactElement } from 'react'
import { Page } from './support/page.js'

// Coordinates and elevations are rounded.
const cities = (
  [
    ['Amsterdam', 52.37, 4.9, 0],
    ['Berlin', 52.52, 13.4, 35],
    ['Bern', 46.95, 7.45, 540],
    ['Brussels', 50.85, 4.35, 30],
    ['Kraków', 50.06, 19.94, 220],
    ['London', 51.51, -0.13, 15],
    ['Lyon', 45.76, 4.84, 170],
    ['Madrid', 40.42, -3.7, 650],
    ['Paris', 48.86, 2.35, 35],
    ['Zürich', 47.38, 8.54, 410],
  ] as const
).map(([label, lat, lng, elevation]) => ({ label, lat, lng, elevation }))
type City = (typeof cities)[number]

const isAbout = defineOperator({
  name: 'is about',
  value: 'number',
  test:
    ([target = 0]) =>
    (cell: number) =>
      Math.abs(cell - target) <= Math.abs(target) * 0.25,
})

const consonants = (text: string): string => text.toLowerCase().replace(/[^b-df-hj-np-tv-xz]/g, '')

/** Stands in for a call to a search service. */
const soundsLike = defineOperator({
  name: 'sounds like',
  async testAsync([text = ''], rows: City[]) {
    await new Promise((resolve) => setTimeout(resolve, 600))
    return rows.filter((city) => consonants(city.label).startsWith(consonants(text)))
  },
})

const col = createColumnConfigHelper<City>()
const columnsConfig = [
  col
    .custom(geo)
    .id('location')
    .accessor((city) => city)
    .icon(MapPin)
    .editor(() => <GeoEditor places={cities} />)
    .build(),
  col
    .text()
    .id('label')
    .displayName('Name')
    .icon(Text)
    .extraOperators([matches, soundsLike])
    .build(),
  col.number().id('elevation').icon(Mountain).extraOperators([isAbout]).build(),
] as const

const defaultFilters = parseFilters(
  'location:near(48.86,2.35,500000) label:matches(^[a-l])',
  columnsConfig,
).filters

function Cities(): ReactElement {
  const filter = useDataTableFilters({ data: cities, columnsConfig, defaultFilters })
  return (
    <Page
      title="Extensions"
      about="The geo type, the regex operator, a custom operator (“is about”) and an async one (“sounds like”)."
    >
      <FilterSearch {...filter} />
      <DataTableFilter {...filter}>
        {filter.isPending && <span className="soft">Searching…</span>}
      </DataTableFilter>
      <ul className="rows" aria-label="Cities" aria-busy={filter.isPending}>
        {filter.filteredData.map((city) => (
          <li className="row" key={city.label}>
            <span className="title">{city.label}</span>
            <span className="soft">{city.elevation} m</span>
          </li>
        ))}
      </ul>
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const Extensions: StoryObj = {
  name: 'Geo, regex and custom operators',
  render: () => <Cities />,
}
