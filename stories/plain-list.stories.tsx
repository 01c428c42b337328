import type { Meta, StoryObj } from '@storybook/react-vite'
import { createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import { Page } from './support/page.js'

const dishes = [
  {
    name: 'Crème brûlée',
    course: 'Dessert',
    contains: ['Egg', 'Milk'],
    minutes: 50,
    vegetarian: true,
  },
  { name: 'Phở bò', course: 'Main', contains: ['Fish'], minutes: 240, vegetarian: false },
  { name: 'Gazpacho', course: 'Starter', contains: [], minutes: 15, vegetarian: true },
  {
    name: 'Käsespätzle',
    course: 'Main',
    contains: ['Egg', 'Milk', 'Wheat'],
    minutes: 40,
    vegetarian: true,
  },
  {
    name: 'Smørrebrød',
    course: 'Starter',
    contains: ['Fish', 'Wheat'],
    minutes: 10,
    vegetarian: false,
  },
  {
    name: 'Baklava',
    course: 'Dessert',
    contains: ['Milk', 'Nuts', 'Wheat'],
    minutes: 90,
    vegetarian: true,
  },
  { name: 'Chana masala', course: 'Main', contains: [], minutes: 35, vegetarian: true },
  { name: 'Ceviche', course: 'Starter', contains: ['Fish'], minutes: 25, vegetarian: false },
]

const col = createColumnConfigHelper<(typeof dishes)[number]>()
const columnsConfig = [
  col.text().id('name').build(),
  col.option().id('course').build(),
  col.multiOption().id('contains').displayName('Allergens').build(),
  col.number().id('minutes').build(),
  col.boolean().id('vegetarian').build(),
] as const

function Dishes(): ReactElement {
  const filter = useDataTableFilters({ data: dishes, columnsConfig })
  return (
    <Page
      title="A plain list"
      about="No table library: the hook gives the matching rows. Try “creme”."
    >
      <DataTableFilter {...filter} />
      <ul className="rows" aria-label="Dishes">
        {filter.filteredData.map((dish) => (
          <li className="row" key={dish.name}>
            <span className="title">{dish.name}</span>
            <span className="soft">
              {dish.course}, {dish.minutes} min
            </span>
          </li>
        ))}
      </ul>
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const PlainList: StoryObj = { name: 'Plain list', render: () => <Dishes /> }
