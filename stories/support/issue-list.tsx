import type { ReactElement } from 'react'
import type { Issue } from '../data/issues.js'
import { Avatar, LabelDot, statusOptions } from './issue-columns.js'
import { count } from './page.js'

const dayFormat = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' })

export function IssueRow({ issue }: { issue: Issue }): ReactElement {
  return (
    <li className="row">
      <span className="key">FB-{issue.id}</span>
      {statusOptions.find((option) => option.value === issue.status)?.icon}
      <span className="title">{issue.title}</span>
      {issue.labels.map((label) => (
        <span className="tag" key={label}>
          <LabelDot label={label} />
          {label}
        </span>
      ))}
      <span className="due">{issue.due && dayFormat.format(new Date(issue.due))}</span>
      {issue.team ? <Avatar team={issue.team} /> : <span className="avatar" />}
    </li>
  )
}

export function IssueList({
  issues,
  limit = 14,
}: {
  issues: Issue[]
  limit?: number
}): ReactElement {
  return (
    <div className="card" dir="ltr" lang="en">
      <ul className="rows">
        {issues.slice(0, limit).map((issue) => (
          <IssueRow key={issue.id} issue={issue} />
        ))}
      </ul>
      <div className="footer">
        <span data-testid="total">{count(issues.length)} issues</span>
      </div>
    </div>
  )
}
