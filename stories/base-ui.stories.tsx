import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, Filter, FilterSearch, parseFilters, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import { generateIssues } from './data/issues.js'
import './support/base-ui.css'
import { BaseUiPopover } from './support/base-ui-popover.js'
import { EditorInDialog, MenuInPopover } from './support/in-base-ui.js'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(2000)
const defaultFilters = parseFilters(
  'status:todo estimate:3 (priority:urgent OR labels:bug)',
  issueColumns,
).filters

function OnBaseUi(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters })
  return (
    <Page
      title="Base UI’s popover"
      about="With popoverComponent, the app’s own library draws every popover, and Radix Popover is not loaded."
    >
      <FilterSearch {...filter} popoverComponent={BaseUiPopover} />
      <DataTableFilter {...filter} popoverComponent={BaseUiPopover} />
      <IssueList issues={filter.filteredData} limit={10} />
    </Page>
  )
}

function InBaseUi(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns })
  return (
    <Page
      title="Inside Base UI"
      about="The menu in the app’s own popover, and editors in its own dialogs."
    >
      <Filter.Root {...filter} popoverComponent={BaseUiPopover} data-filterbar="bar">
        <MenuInPopover />
        <EditorInDialog column="status" title="Choose statuses" />
        <EditorInDialog column="estimate" title="Set an estimate" />
        <Filter.Tokens />
        <Filter.Status />
      </Filter.Root>
      <IssueList issues={filter.filteredData} limit={10} />
    </Page>
  )
}

export default { title: 'Styling' } satisfies Meta

export const BaseUi: StoryObj = { name: 'Base UI’s popover', render: () => <OnBaseUi /> }

export const InsideBaseUi: StoryObj = { name: 'Inside Base UI', render: () => <InBaseUi /> }
