import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, type DataTableFilterProps, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import { generateIssues } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(5000)

const presets: DataTableFilterProps['presets'] = [
  { label: 'Urgent', filters: [{ columnId: 'priority', values: ['urgent'] }] },
  {
    label: 'Overdue',
    filters: [
      { columnId: 'due', operator: 'is before', values: ['today'] },
      { columnId: 'status', operator: 'is not', values: ['done'] },
    ],
  },
]

interface ControlProps {
  manualApply: boolean
  readOnly: boolean
}

function Control({ manualApply, readOnly }: ControlProps): ReactElement {
  const filter = useDataTableFilters({
    data,
    columnsConfig: issueColumns,
    lockedFilters: [{ columnId: 'team', values: ['web'] }],
    defaultFilters: [{ columnId: 'labels', values: ['bug'] }],
    manualApply,
  })
  const about = readOnly
    ? 'The filters are shown, and cannot be changed.'
    : manualApply
      ? 'Edits wait for Apply.'
      : 'A locked condition that Clear leaves, quick filters, and undo.'
  return (
    <Page title="Control" about={about}>
      <DataTableFilter {...filter} presets={presets} readOnly={readOnly} showHistory shortcut="f" />
      <IssueList issues={filter.filteredData} />
    </Page>
  )
}

export default {
  title: 'Features',
  component: Control,
  args: { manualApply: false, readOnly: false },
} satisfies Meta<ControlProps>

export const Presets: StoryObj<ControlProps> = { name: 'Locks, presets and undo' }
export const ApplyMode: StoryObj<ControlProps> = { name: 'Apply mode', args: { manualApply: true } }
export const ReadOnly: StoryObj<ControlProps> = { name: 'Read-only', args: { readOnly: true } }
