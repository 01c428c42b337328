import type { Meta, StoryObj } from '@storybook/react-vite'
import { createColumnConfigHelper, useDataTableFilters } from 'filterbar'
import { Armchair, BedDouble, Lamp, Sofa } from 'lucide-react'
import type { ReactElement } from 'react'
import { createRandom } from './data/random.js'
import { Page } from './support/page.js'
import './support/shop.css'

const ICONS = { Chair: Armchair, Sofa, Lamp, Bed: BedDouble }
const COLOURS = { Sand: '#d9c7a3', Moss: '#a3b899', Clay: '#d9a38f', Slate: '#a5b4c4' }
const BASE_PRICES = { Chair: 120, Sofa: 600, Lamp: 40, Bed: 450 }
const { pick, next } = createRandom(7)

const products = Array.from({ length: 240 }, (_, id) => {
  const kind = pick(Object.keys(ICONS) as (keyof typeof ICONS)[])
  return {
    id,
    kind,
    material: pick(['Oak', 'Walnut', 'Steel', 'Linen']),
    colour: pick(Object.keys(COLOURS) as (keyof typeof COLOURS)[]),
    price: Math.round((BASE_PRICES[kind] * (1 + next() * 1.5)) / 5) * 5,
    inStock: next() < 0.7,
  }
})

const col = createColumnConfigHelper<(typeof products)[number]>()
const columnsConfig = [
  col.option().id('kind').build(),
  col.option().id('material').build(),
  col.option().id('colour').build(),
  col.number().id('price').operators(['is less than or equal to']).build(),
  col.boolean().id('inStock').build(),
] as const

function Shop(): ReactElement {
  const { columns, filters, actions, has, filteredData } = useDataTableFilters({
    data: products,
    columnsConfig,
  })
  const [lowest, highest] = columns
    .find((column) => column.id === 'price')!
    .getFacetedMinMaxValues()!
  const limit = Number(filters.find((node) => node.columnId === 'price')?.values?.[0] ?? highest)
  const inStock = { column: 'inStock', value: true }
  return (
    <Page
      title="A shop’s sidebar"
      about="Generated products, filtered with the hook alone: none of the components, and none of their CSS."
    >
      <div className="shop">
        <aside aria-label="Filters">
          {columns
            .filter((column) => column.type === 'option')
            .map((column) => (
              <fieldset key={column.id}>
                <legend>{column.displayName}</legend>
                {column.getOptions().map(({ value, label }) => (
                  <label key={value}>
                    <input
                      type="checkbox"
                      checked={has({ column, value })}
                      onChange={({ target }) =>
                        target.checked
                          ? actions.addFilterValue(column, [value])
                          : actions.removeFilterValue(column, [value])
                      }
                    />
                    {label} <span>{column.getFacetedUniqueValues()?.get(value) ?? 0}</span>
                  </label>
                ))}
              </fieldset>
            ))}
          <fieldset>
            <legend>Up to ${limit}</legend>
            <input
              type="range"
              aria-label="Highest price"
              min={lowest}
              max={highest}
              step={5}
              value={limit}
              onChange={({ target }) => actions.setFilterValue('price', [target.valueAsNumber])}
            />
            <label>
              <input
                type="checkbox"
                checked={has(inStock)}
                onChange={({ target }) =>
                  target.checked ? actions.add(inStock) : actions.remove(inStock)
                }
              />
              In stock
            </label>
          </fieldset>
          <button type="button" className="plain-button" onClick={actions.removeAllFilters}>
            Reset
          </button>
        </aside>
        <section className="stack" aria-label="Products">
          <h2 data-testid="total" aria-live="polite">
            {filteredData.length} products
          </h2>
          <ul className="products">
            {filteredData.slice(0, 15).map(({ id, kind, material, colour, price }) => {
              const Picture = ICONS[kind]
              return (
                <li key={id}>
                  <div style={{ background: COLOURS[colour] }}>
                    <Picture size={48} strokeWidth={1} color="#2b2b2b" />
                  </div>
                  {material} {kind.toLowerCase()} <span className="soft">${price}</span>
                </li>
              )
            })}
          </ul>
        </section>
      </div>
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const ShopSidebar: StoryObj = {
  name: 'Shop sidebar',
  parameters: { unstyled: true },
  render: () => <Shop />,
}
