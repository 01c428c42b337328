import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  type ColumnEditorProps,
  createColumnConfigHelper,
  DataTableFilter,
  parseFilters,
  toQuery,
  useDataTableFilters,
} from 'filterbar'
import type { ReactElement } from 'react'
import { createRandom } from './data/random.js'
import { Code, Page } from './support/page.js'

const { next, pick } = createRandom(11)
const venues = Array.from({ length: 400 }, (_, index) => {
  const seats = 10 + Math.floor(next() * 90)
  return {
    email: `venue${index}@example.com`,
    site: `https://example.com/venues/${index}`,
    phone: `+1 555 01${String(index % 100).padStart(2, '0')}`,
    price: Math.round(200 + next() * next() * 4000),
    occupancy: Math.round((next() + next()) * 50) / 100,
    distance: Math.round(next() * next() * 400) / 10,
    opens: pick(['06:30', '08:00', '09:00', '11:30', '17:00', '22:00']),
    guests: [seats, seats * 3],
    booked: Date.now() - next() * 90 * 86_400_000,
    features: ['Stage', 'Garden', 'Kitchen', 'Parking'].filter(() => next() < 0.5),
    stars: 1 + Math.floor(next() * 5),
  }
})

function StarEditor({ condition, onChange, onClose }: ColumnEditorProps): ReactElement {
  const choose = (stars: number): void => {
    onChange([stars])
    onClose()
  }
  return (
    <div className="inline">
      {[1, 2, 3, 4, 5].map((stars) => (
        <button
          type="button"
          className="plain-button grow"
          key={stars}
          aria-pressed={condition.values[0] === stars}
          onClick={() => choose(stars)}
        >
          {stars}★
        </button>
      ))}
    </div>
  )
}

const col = createColumnConfigHelper<(typeof venues)[number]>()
const columnsConfig = [
  col
    .number()
    .id('price')
    .format({ style: 'currency', currency: 'EUR', minimumFractionDigits: 0 })
    .build(),
  col.number().id('occupancy').format({ style: 'percent' }).build(),
  col.number().id('distance').format({ style: 'unit', unit: 'kilometer' }).build(),
  col.time().id('opens').build(),
  col.numberRange().id('guests').build(),
  col.dateTime().id('booked').build(),
  col.multiOption().id('features').build(),
  col.text().id('email').format('email').build(),
  col.text().id('site').format('url').build(),
  col.text().id('phone').format('phone').build(),
  col
    .number()
    .id('stars')
    .operators(['is greater than or equal to'])
    .editor(StarEditor)
    .renderValue(({ values }) => '★'.repeat(Number(values[0])))
    .build(),
] as const

const defaultFilters = parseFilters(
  'price:200..2500 occupancy:>0.25 opens:08:00..18:00 guests:overlaps(50,120) booked:on_weekday(1,2,3,4,5) booked:>month-3 booked:time_between(06:00,23:00) features:count_between(1,3) stars:2',
  columnsConfig,
).filters

function Venues(): ReactElement {
  const filter = useDataTableFilters({ data: venues, columnsConfig, defaultFilters })
  return (
    <Page
      title="Every editor"
      about="Times, ranges, weekdays, number formats, and a column that brings its own editor. The rows are generated."
    >
      <DataTableFilter {...filter} />
      <Code title={`${filter.filteredData.length} venues match`}>
        {toQuery(filter.filters, columnsConfig)}
      </Code>
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const EveryEditor: StoryObj = { name: 'Every editor', render: () => <Venues /> }
