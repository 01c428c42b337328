import type { Meta, StoryObj } from '@storybook/react-vite'
import { Filter, parseFilters, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import { generateIssues } from './data/issues.js'
import './support/headless.css'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(2000)
const columnsConfig = issueColumns.slice(0, 5)
const defaultFilters = parseFilters('status:doing labels:bug,design', columnsConfig).filters
const sheet = { className: 'sheet' }

function Prose(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig, defaultFilters })
  return (
    <Page
      title="Another design"
      about="The Filter.* parts as a sentence, with none of the package’s CSS."
    >
      <Filter.Root {...filter} className="prose">
        <span>Show issues where</span>
        <Filter.Tokens>
          <Filter.Token className="clause">
            <Filter.TokenColumn />
            <Filter.TokenOperator contentProps={sheet} />
            <Filter.TokenValue contentProps={sheet} />
            <Filter.TokenRemove>×</Filter.TokenRemove>
          </Filter.Token>
        </Filter.Tokens>
        <Filter.Menu>
          <Filter.MenuTrigger asChild>
            <button type="button" className="more">
              and…
            </button>
          </Filter.MenuTrigger>
          <Filter.MenuContent {...sheet} />
        </Filter.Menu>
        <Filter.Status />
      </Filter.Root>
      <IssueList issues={filter.filteredData} limit={10} />
    </Page>
  )
}

export default { title: 'Styling' } satisfies Meta

export const Headless: StoryObj = {
  name: 'Headless parts',
  parameters: { unstyled: true },
  render: () => <Prose />,
}
