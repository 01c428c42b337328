import { rows } from './table'

const TYPES = {
  id: 'integer',
  title: 'text',
  notes: 'text',
  status: 'text',
  priority: 'integer',
  labels: 'jsonb',
  points: 'numeric',
  due: 'date',
  created: 'text',
  urgent: 'boolean',
  opens: 'time',
  low: 'numeric',
  high: 'numeric',
}

/** Puts the conformance table into a database, and gives the options of `defineTable` for it. */
export async function loadItems(database, { dialect, options }) {
  const records = rows.map((row) => ({
    ...row,
    low: row.span?.[0] ?? null,
    high: row.span?.[1] ?? null,
  }))
  await database.fill('items', TYPES, records)
  return {
    dialect,
    ...options,
    from: 'items',
    select: ['id'],
    fields: {
      labels: { storage: 'json' },
      due: { storage: 'date' },
      created: { storage: 'iso' },
      span: { parts: { low: 'low', high: 'high' } },
    },
    query: (...statement) => database.run(...statement),
  }
}
