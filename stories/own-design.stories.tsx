import type { Meta, StoryObj } from '@storybook/react-vite'
import { parseFilters, toQuery, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import { generateIssues } from './data/issues.js'
import { TicketBar } from './own-design/bar.js'
import { OutlineBuilder } from './own-design/builder.js'
import './own-design/design.css'
import './own-design/popovers.css'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Code, Page } from './support/page.js'

const data = generateIssues(5000)
const defaultFilters = parseFilters(
  'status:todo,doing (priority:urgent OR estimate:>8)',
  issueColumns,
).filters

function Workspace(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters })
  return (
    <Page
      title="A bar and a builder of your own"
      about="Tickets and an outline, made of filterbar/parts with none of the package’s CSS. The keys are the same."
    >
      <TicketBar {...filter} />
      <div className="split even">
        <section aria-label="Builder">
          <OutlineBuilder {...filter} />
        </section>
        <div className="stack">
          <Code title="Query">{toQuery(filter.filters, filter.columns)}</Code>
          <IssueList issues={filter.filteredData} limit={10} />
        </div>
      </div>
    </Page>
  )
}

export default { title: 'Styling' } satisfies Meta

export const OwnDesign: StoryObj = {
  name: 'A design of your own',
  parameters: { unstyled: true },
  render: () => <Workspace />,
}
