export interface LiveExample {
  story: string
  about: string
  /** Shows the frame's own URL, which has no address bar. */
  showsUrl?: boolean
}

/** The story that runs beside each guide. */
export const GUIDES: Record<string, LiveExample> = {
  bar: { story: 'examples--issue-tracker', about: 'A bar over a list of issues.' },
  'tanstack-table': {
    story: 'examples--wildlife-strikes',
    about: 'A TanStack Table with 10,000 rows.',
  },
  'url-state': {
    story: 'examples--wildlife-strikes',
    about: 'Change a filter, and watch the URL.',
    showsUrl: true,
  },
  'your-own-look': { story: 'styling--own-design', about: 'The parts, in another design.' },
  'server-table': { story: 'examples--server', about: 'Its PostgreSQL runs in this tab.' },
  drizzle: {
    story: 'examples--server',
    about: 'This table uses defineTable. A Drizzle table answers the same requests.',
  },
  relations: { story: 'examples--related-rows', about: 'Airports, filtered by their flights.' },
}
