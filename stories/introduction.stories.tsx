import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import readme from '../README.md?raw'
import { generateIssues } from './data/issues.js'
import { Markdown } from './site/manual-page.js'
import { storyUrl } from './site/pages.js'
import './site/site.css'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(2000)
const defaultFilters = [{ columnId: 'status', operator: 'is any of', values: ['todo', 'doing'] }]
// The page has its own title and a live bar, in place of the README's title and picture.
const readmeBody = readme.slice(readme.indexOf('## ')).replace(/^!\[.*$/m, '')

const TOUR: [id: string, title: string, about: string][] = [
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
      <Markdown>{readmeBody}</Markdown>
      <section className="prose">
        <h2>Look around</h2>
        <p>Each example has its code in the Source panel under it.</p>
        <div className="tour">
          {TOUR.map(([id, title, about]) => (
            <a key={id} className="card padded" href={storyUrl(id)} target="_top">
              <strong>{title}</strong>
              <span className="soft">{about}</span>
            </a>
          ))}
        </div>
      </section>
    </Page>
  )
}

export default { title: 'Start here' } satisfies Meta

export const Introduction: StoryObj = { render: () => <Welcome /> }
