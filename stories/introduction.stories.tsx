import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import readme from '../README.md?raw'
import { generateIssues } from './data/issues.js'
import './site/site.css'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Code, Page } from './support/page.js'

const data = generateIssues(2000)
const defaultFilters = [{ columnId: 'status', operator: 'is any of', values: ['todo', 'doing'] }]
const quickStart = /^```tsx\n(.*?)^```/ms.exec(readme)![1]!

const TOUR = [
  [
    'examples--wildlife-strikes',
    'A table',
    'The bar, header and cell filters, TanStack Table and the URL.',
  ],
  ['examples--log-viewer', 'A sidebar', 'Counts, a histogram, and a timeline to drag across.'],
  ['examples--server', 'A database', 'The same filters as SQL, with sums and CSV export.'],
  ['examples--your-own-file', 'Your own file', 'Drop a CSV or JSON file. It stays in this tab.'],
  ['styling--headless', 'Your own design', 'The same parts, with none of the default styles.'],
  ['start-here--props', 'Components and props', 'Everything that each component takes.'],
]

function Welcome(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters })
  return (
    <Page
      title="filterbar"
      about="Describe your columns once. Get a filter bar, a sidebar, a hook for your own controls, and one filter that selects the same rows in the browser, in a link and in your database."
    >
      <DataTableFilter {...filter} search pinned={['priority']} shortcut="f" />
      <IssueList issues={filter.filteredData} limit={4} />
      <section className="prose">
        <h2>Look around</h2>
        <p>Each example has its code in the Source panel under it.</p>
        <div className="tour">
          {TOUR.map(([id, title, about]) => (
            <a key={id} className="card padded" href={`./?path=/story/${id}`} target="_top">
              <strong>{title}</strong>
              <span className="soft">{about}</span>
            </a>
          ))}
        </div>
      </section>
      <div className="prose">
        <Code title="Start with this">{quickStart}</Code>
        <p>The README has the install steps, and the manual is in the repository’s docs folder.</p>
      </div>
    </Page>
  )
}

export default { title: 'Start here' } satisfies Meta

export const Introduction: StoryObj = { render: () => <Welcome /> }
