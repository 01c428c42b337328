import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, type FiltersState, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import { generateIssues } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(30_000)

const defaultFilters: FiltersState = [
  { columnId: 'status', type: 'option', operator: 'is any of', values: ['todo', 'doing'] },
  { columnId: 'due', type: 'date', operator: 'is in the next', values: ['30d'] },
]

function Tracker(): ReactElement {
  const { columns, filters, actions, strategy, filteredData } = useDataTableFilters({
    strategy: 'client',
    data,
    columnsConfig: issueColumns,
    defaultFilters,
  })
  return (
    <Page
      title="Issue tracker"
      about="30,000 generated issues. Press F to filter, then type a column or a value."
    >
      <DataTableFilter
        columns={columns}
        filters={filters}
        actions={actions}
        strategy={strategy}
        shortcut="f"
      />
      <IssueList issues={filteredData} />
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const IssueTracker: StoryObj = { name: 'Issue tracker', render: () => <Tracker /> }
