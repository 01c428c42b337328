import type { Meta, StoryObj } from '@storybook/react-vite'
import { useDataTableFilters } from 'filterbar'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { type ReactElement, useState } from 'react'
import { LogLayout } from './logs/log-layout.js'
import { generateLogs, logColumns } from './logs/logs.js'
import { ServerLogs } from './logs/server-logs.js'
import { Page } from './support/page.js'

const LINES_SHOWN = 28
const defaultFilters = [{ columnId: 'level', operator: 'is any of', values: ['error', 'warning'] }]

function InBrowser(): ReactElement {
  const [data] = useState(() => generateLogs(50_000))
  const filter = useDataTableFilters({ data, columnsConfig: logColumns, defaultFilters })
  const { filteredData } = filter
  return (
    <Page
      title="Log viewer"
      about="50,000 generated lines. Drag across the timeline to find out what went wrong, and where."
    >
      <LogLayout
        filter={filter}
        lines={filteredData.slice(0, LINES_SHOWN)}
        total={filteredData.length}
      />
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const LogViewer: StoryObj = { name: 'Log viewer', render: () => <InBrowser /> }

export const LogViewerOnServer: StoryObj = {
  name: 'Log viewer on a server',
  render: () => (
    <NuqsAdapter>
      <ServerLogs defaultFilters={defaultFilters} />
    </NuqsAdapter>
  ),
}
