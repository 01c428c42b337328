import type { Meta, StoryObj } from '@storybook/react-vite'
import { createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'
import { Building2 } from 'lucide-react'
import { type ReactElement, useMemo, useState } from 'react'
import { generateIssues, type Issue } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { IssueRow } from './support/issue-list.js'
import { count, Page } from './support/page.js'

const ROW_HEIGHT = 36
const VISIBLE_ROWS = 14
// Browsers cap an element's height, at less than a million rows would need.
const MAX_SCROLL = 8_000_000

const customers = Array.from({ length: 10_000 }, (_, index) => `Customer ${index + 1}`)
const customerColumn = createColumnConfigHelper<Issue>()
  .option()
  .id('customer')
  .accessor((issue) => customers[(issue.id * 7919) % customers.length])
  .icon(Building2)
  .build()
const columnsConfig = [...issueColumns, customerColumn] as const

/** Rows of one height need no measuring. The scrollbar is scaled, so that it reaches every row. */
function VirtualList({ issues }: { issues: Issue[] }): ReactElement {
  const [scrollTop, setScrollTop] = useState(0)
  const hidden = Math.max(0, issues.length - VISIBLE_ROWS)
  const range = Math.min(hidden * ROW_HEIGHT, MAX_SCROLL)
  const first = range > 0 ? Math.round(Math.min(1, scrollTop / range) * hidden) : 0
  const height = VISIBLE_ROWS * ROW_HEIGHT
  return (
    <section
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      aria-label="Issues"
      style={{ height, overflowY: 'auto' }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div style={{ height: height + range }}>
        <ul className="rows" style={{ position: 'sticky', top: 0 }}>
          {issues.slice(first, first + VISIBLE_ROWS).map((issue) => (
            <IssueRow key={issue.id} issue={issue} />
          ))}
        </ul>
      </div>
    </section>
  )
}

function Million({ size }: { size: number }): ReactElement {
  const data = useMemo(() => generateIssues(size), [size])
  const filter = useDataTableFilters({ data, columnsConfig })
  return (
    <Page
      title="A million rows"
      about="Generated issues in a virtual list, filtered and counted in this tab. Customer has 10,000 options."
    >
      <DataTableFilter {...filter} shortcut="f" />
      <div className="card">
        <VirtualList issues={filter.filteredData} />
        <div className="footer">
          <span data-testid="total">{count(filter.filteredData.length)} issues</span>
        </div>
      </div>
    </Page>
  )
}

export default { title: 'Features', component: Million, args: { size: 1_000_000 } } satisfies Meta<
  typeof Million
>

export const MillionRows: StoryObj<typeof Million> = { name: 'A million rows' }
