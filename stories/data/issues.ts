import { createRandom } from './random.js'

export interface Team {
  id: string
  name: string
  hue: number
}

export interface Issue {
  id: number
  title: string
  status: string
  priority: string | null
  team: Team | null
  labels: string[]
  estimate: number | null
  due: string | null
  created: number
  blocked: boolean
}

export const STATUSES = ['done', 'todo', 'backlog', 'doing', 'canceled']
export const PRIORITIES = ['medium', 'low', 'high', 'urgent']
export const LABELS = [
  'Bug',
  'Feature',
  'Improvement',
  'Design',
  'Performance',
  'Docs',
  'Accessibility',
  'Security',
]
export const TEAMS: Team[] = [
  'Web App',
  'Core Platform',
  'Mobile Apps',
  'Design Systems',
  'Data Pipeline',
  'Billing Ops',
  'Developer Tools',
  'Growth Lab',
].map((name, index) => ({
  id: name.split(' ')[0]!.toLowerCase(),
  name,
  hue: (250 + index * 47) % 360,
}))

const VERBS = ['Fix', 'Improve', 'Add', 'Redesign', 'Speed up', 'Document', 'Simplify', 'Test']
const THINGS = [
  'dark mode',
  'keyboard shortcuts',
  'CSV export',
  'search ranking',
  'empty states',
  'date picker',
  'file uploads',
  'notifications',
  'sign-in flow',
  'undo history',
  'offline sync',
  'tooltips',
]
const PLACES = [
  'in settings',
  'on mobile',
  'for guests',
  'in the sidebar',
  'in reports',
  'on the dashboard',
  'in onboarding',
  'for large workspaces',
]
const DAY = 86_400_000

/** Generated rows. Their dates lie around today, so that relative filters find something. */
export function generateIssues(size: number): Issue[] {
  const { next, pick, skewed } = createRandom(2026)
  const today = Math.floor(Date.now() / DAY) * DAY
  const days = Array.from({ length: 180 }, (_, offset) =>
    new Date(today + (offset - 90) * DAY).toISOString().slice(0, 10),
  )
  return Array.from({ length: size }, (_, index) => ({
    id: index + 1,
    title: `${pick(VERBS)} ${pick(THINGS)} ${pick(PLACES)}`,
    status: skewed(STATUSES),
    priority: next() < 0.15 ? null : skewed(PRIORITIES),
    team: next() < 0.1 ? null : skewed(TEAMS),
    labels: [...new Set(Array.from({ length: Math.floor(next() * 3) }, () => skewed(LABELS)))],
    estimate: next() < 0.1 ? null : Math.ceil(next() * next() * 21),
    due: next() < 0.3 ? null : pick(days),
    created: today - Math.floor(next() * 365 * DAY),
    blocked: next() < 0.07,
  }))
}
