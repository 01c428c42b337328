import {
  DataTableFilter,
  FilterHighlight,
  FilterNoResults,
  FilterPanel,
  type FilterSnapshot,
} from 'filterbar'
import type { ReactElement, ReactNode } from 'react'
import { count } from '../support/page.js'
import './logs.css'
import type { LogLine } from './logs.js'

const clock = new Intl.DateTimeFormat('en', {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  hourCycle: 'h23',
})

interface LogLayoutProps {
  filter: FilterSnapshot<LogLine>
  lines: LogLine[]
  total: number | undefined
  /** Whether the lines answer an earlier filter. */
  isStale?: boolean
  /** Another one starts the list from the top. */
  listKey?: string
  /** Above the lines, after the last of them, and beside their total. */
  banner?: ReactNode
  end?: ReactNode
  summary?: ReactNode
}

export function LogLayout(props: LogLayoutProps): ReactElement {
  const { filter, lines, total, isStale, listKey, banner, end, summary } = props
  return (
    <div className="logs">
      <FilterPanel
        {...filter}
        defaultOpen={['time', 'level', 'service', 'duration']}
        sectionsOnly
      />
      <div className="stack">
        <DataTableFilter {...filter} search="Search messages…" resultCount={total} />
        <div className="card">
          {banner}
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
          <section key={listKey} className="lines" aria-label="Lines" tabIndex={0}>
            <ul className="rows" dir="ltr" data-stale={isStale}>
              {lines.map((line) => (
                <li className="row" key={line.id}>
                  <time className="soft">{clock.format(new Date(line.time))}</time>
                  <span className="level" data-level={line.level}>
                    {line.level}
                  </span>
                  <span className="key">{line.service}</span>
                  <span className="title">
                    <FilterHighlight actions={filter.actions} column="message">
                      {line.message}
                    </FilterHighlight>
                  </span>
                  <span className="key duration">{count(line.duration)} ms</span>
                </li>
              ))}
            </ul>
            {end}
          </section>
          <FilterNoResults {...filter} resultCount={total} />
          <div className="footer">
            <span data-testid="total">
              {total === undefined ? 'Starting the database…' : `${count(total)} lines`}
            </span>
            {summary}
          </div>
        </div>
      </div>
    </div>
  )
}
