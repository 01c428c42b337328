import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  createColumnConfigHelper,
  DataTableFilter,
  type OptionLoader,
  toQuery,
  useDataTableFilters,
} from 'filterbar'
import { Package } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { Code, Page } from './support/page.js'

const PARTS = ['Bearing', 'Bolt', 'Bracket', 'Gasket', 'Hinge', 'Spring', 'Valve', 'Washer']
const catalogue = Array.from({ length: 4000 }, (_, index) => ({
  value: `p${index}`,
  label: `${PARTS[index % PARTS.length]} ${1000 + index}`,
}))
const PAGE_SIZE = 40

/** Stands in for an API. */
function createLoader(isDown: boolean): OptionLoader {
  return async ({ search, cursor = 0, values }) => {
    await new Promise((resolve) => setTimeout(resolve, 250))
    if (isDown) throw new Error('The catalogue is down.')
    if (values) return { options: catalogue.filter((part) => values.includes(part.value)) }
    const matches = catalogue.filter((part) =>
      part.label.toLowerCase().includes(search.toLowerCase()),
    )
    const end = Number(cursor) + PAGE_SIZE
    return {
      options: matches.slice(Number(cursor), end),
      nextCursor: end < matches.length ? end : undefined,
    }
  }
}

const col = createColumnConfigHelper<{ part: string }>()

function Orders(): ReactElement {
  const [isDown, setDown] = useState(false)
  const filter = useDataTableFilters({
    strategy: 'server',
    columnsConfig: [
      col
        .option()
        .id('part')
        .icon(Package)
        .operators(['is', 'is not', 'is any of', 'is none of'])
        .loadOptions(createLoader(isDown))
        .build(),
    ],
    defaultFilters: [{ columnId: 'part', values: ['p3210'] }],
  })
  return (
    <Page
      title="Remote options"
      about="4,000 parts behind a slow loader. The token starts with only an id, as from a link."
    >
      <label className="inline">
        <input
          type="checkbox"
          checked={isDown}
          onChange={(event) => setDown(event.target.checked)}
        />
        Make requests fail
      </label>
      <DataTableFilter {...filter} />
      <Code title="Query text">{toQuery(filter.filters, filter.columns)}</Code>
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const RemoteOptions: StoryObj = { name: 'Remote options', render: () => <Orders /> }
