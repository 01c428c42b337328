import { type ColumnOption, createColumnConfigHelper } from 'filterbar'
import {
  Ban,
  CalendarClock,
  CalendarDays,
  Circle,
  CircleCheck,
  CircleDashed,
  CircleDot,
  CircleX,
  Gauge,
  OctagonAlert,
  SignalHigh,
  SignalLow,
  SignalMedium,
  Tag,
  Text,
  Users,
} from 'lucide-react'
import type { ReactElement } from 'react'
import { type Issue, LABELS, type Team } from '../data/issues.js'

export const statusOptions = [
  { value: 'backlog', label: 'Backlog', icon: <CircleDashed size={14} color="#8a8f98" /> },
  { value: 'todo', label: 'To do', icon: <Circle size={14} color="#8a8f98" /> },
  { value: 'doing', label: 'In progress', icon: <CircleDot size={14} color="#d99a0b" /> },
  { value: 'done', label: 'Done', icon: <CircleCheck size={14} color="#6670e0" /> },
  { value: 'canceled', label: 'Canceled', icon: <CircleX size={14} color="#8a8f98" /> },
] satisfies ColumnOption[]

const priorityOptions: ColumnOption[] = [
  { value: 'urgent', label: 'Urgent', icon: <OctagonAlert color="#e8683a" /> },
  { value: 'high', label: 'High', icon: SignalHigh },
  { value: 'medium', label: 'Medium', icon: SignalMedium },
  { value: 'low', label: 'Low', icon: SignalLow },
]

export function LabelDot({ label }: { label: string }): ReactElement {
  return (
    <span
      className="dot"
      style={{ background: `oklch(0.68 0.16 ${25 + LABELS.indexOf(label) * 137})` }}
    />
  )
}

export function Avatar({ team }: { team: Team }): ReactElement {
  return (
    <span className="avatar" style={{ background: `oklch(0.48 0.12 ${team.hue})` }}>
      {team.name.replace(/[^A-Z]/g, '')}
    </span>
  )
}

const col = createColumnConfigHelper<Issue>()

export const issueColumns = [
  col
    .option()
    .id('status')
    .icon(CircleDashed)
    .options(statusOptions)
    .pluralName('statuses')
    .build(),
  col
    .option()
    .id('priority')
    .icon(SignalHigh)
    .options(priorityOptions)
    .pluralName('priorities')
    .build(),
  col
    .option()
    .id('team')
    .icon(Users)
    .transformOptionFn((team) => ({
      value: team.id,
      label: team.name,
      icon: <Avatar team={team} />,
    }))
    .pluralName('teams')
    .build(),
  col
    .multiOption()
    .id('labels')
    .icon(Tag)
    .transformOptionFn((label) => ({
      value: label.toLowerCase(),
      label,
      icon: <LabelDot label={label} />,
    }))
    .build(),
  col.text().id('title').icon(Text).build(),
  col.number().id('estimate').icon(Gauge).build(),
  col.date().id('due').icon(CalendarDays).build(),
  col.dateTime().id('created').icon(CalendarClock).build(),
  col.boolean().id('blocked').icon(Ban).build(),
] as const
