import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, useDataTableFilters } from 'filterbar'
import { type ReactElement, useEffect, useState } from 'react'
import { generateIssues, type Issue, STATUSES } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const MOVED_ISSUES = 10
const anyOf = <TItem,>(items: readonly TItem[]): TItem =>
  items[Math.floor(Math.random() * items.length)]!

/** A new issue comes, the oldest goes, and ten change their status. Each changed row is a new object. */
function afterUpdate(issues: readonly Issue[], id: number): Issue[] {
  const next = [{ ...anyOf(issues), id, created: Date.now() }, ...issues.slice(0, -1)]
  for (let moved = 0; moved < MOVED_ISSUES; moved++) {
    const place = Math.floor(Math.random() * next.length)
    next[place] = { ...next[place]!, status: anyOf(STATUSES) }
  }
  return next
}

function Live({ size, interval }: { size: number; interval: number }): ReactElement {
  const [data, setData] = useState(() => generateIssues(size))
  const [isPaused, setPaused] = useState(() => matchMedia('(prefers-reduced-motion)').matches)
  useEffect(() => {
    if (isPaused) return undefined
    const timer = setInterval(
      () => setData((issues) => afterUpdate(issues, Math.max(size, issues[0]!.id) + 1)),
      interval,
    )
    return () => clearInterval(timer)
  }, [isPaused, interval, size])

  const filter = useDataTableFilters({
    data,
    columnsConfig: issueColumns,
    immutableRows: true,
    defaultFilters: [{ columnId: 'status', values: ['todo', 'doing'] }],
  })
  return (
    <Page
      title="Live data"
      about="Issues arrive and change several times a second. With immutableRows, only those rows are read again. Open a list to watch its counts."
    >
      <DataTableFilter {...filter} shortcut="f">
        <button type="button" className="plain-button" onClick={() => setPaused(!isPaused)}>
          {isPaused ? 'Resume' : 'Pause'}
        </button>
      </DataTableFilter>
      <IssueList issues={filter.filteredData} />
    </Page>
  )
}

export default {
  title: 'Features',
  component: Live,
  args: { size: 100_000, interval: 200 },
  render: (args) => <Live key={args.size} {...args} />,
} satisfies Meta<typeof Live>

export const LiveData: StoryObj<typeof Live> = { name: 'Live data' }
