import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  DataTableFilter,
  describeFilters,
  FilterBuilder,
  FilterSearch,
  FilterViews,
  parseFilters,
  useDataTableFilters,
} from 'filterbar'
import type { ReactElement } from 'react'
import { generateIssues } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(5000)
const defaultFilters = parseFilters(
  'status:todo,doing (priority:urgent OR estimate:>8)',
  issueColumns,
).filters

function Workspace(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters })
  return (
    <Page
      title="Three views of one filter"
      about="Type a query, edit a token or rearrange the groups: the others follow. Saved views stay in this browser."
    >
      <div className="inline top">
        <FilterSearch {...filter} className="grow" />
        <FilterViews {...filter} storage="three-views" style={{ marginTop: 3 }} />
      </div>
      <DataTableFilter {...filter} />
      <div className="split even">
        <section className="card padded" aria-label="Builder">
          <FilterBuilder {...filter} showPreview />
        </section>
        <div className="stack">
          <h2 data-testid="sentence">{describeFilters(filter.filters, filter.columns)}</h2>
          <IssueList issues={filter.filteredData} limit={10} />
        </div>
      </div>
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const ThreeViews: StoryObj = {
  name: 'Search, bar, builder and views',
  render: () => <Workspace />,
}
