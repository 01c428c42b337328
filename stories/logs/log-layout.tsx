import {
  DataTableFilter,
  FilterHighlight,
  FilterNoResults,
  FilterPanel,
  type FilterSnapshot,
} from 'filterbar'
import type { ReactElement } from 'react'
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
}

export function LogLayout({ filter, lines, total }: LogLayoutProps): ReactElement {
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
          <ul className="rows" dir="ltr">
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
          <FilterNoResults {...filter} resultCount={total} />
          <div className="footer">
            <span data-testid="total">
              {total === undefined ? 'Starting the database…' : `${count(total)} lines`}
            </span>
          </div>
        </div>
      </div>
    </div>
  )
}
