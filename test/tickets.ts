import { columnsFromSchema } from 'filterbar/core'
import { queryTable } from 'filterbar/sql'

export const columns = columnsFromSchema([
  { id: 'title', type: 'text' },
  {
    id: 'status',
    type: 'option',
    options: [
      { value: 'todo', label: 'Not begun' },
      { value: 'done', label: 'Finished' },
    ],
  },
  { id: 'owner', type: 'option' },
  { id: 'tags', type: 'multiOption' },
  { id: 'teams', type: 'multiOption' },
  { id: 'points', type: 'number' },
  { id: 'due', type: 'date' },
])

export const fields = {
  owner: { name: 'owner_id', storage: 'integer', label: 'owner_name' },
  tags: { storage: 'json' },
  teams: { name: 'id', join: { table: 'shares', key: 'ticket', value: 'team', label: 'name' } },
  due: { name: 'due_on', storage: 'date' },
}

const TYPES = {
  id: 'integer',
  org: 'text',
  title: 'text',
  status: 'text',
  owner_id: 'integer',
  owner_name: 'text',
  tags: 'jsonb',
  points: 'integer',
  due_on: 'date',
  secret: 'text',
}

// Out of order, so that only an ORDER BY gives them by id.
const TICKETS = [
  [4, 'acme', ' ', 'stuck', null, null, [], 5, null, 'a'],
  [2, 'acme', 'crash', 'done', 2, 'Anna', ['bug', 'ui'], 10, '2026-01-05', 'b'],
  [6, 'other', 'hidden', 'leaked', 9, 'Mallory', ['private'], 99, '2026-01-01', 'c'],
  [5, 'acme', 'export', null, 3, 'Zoë 100%', null, 5, '2026-03-10', 'd'],
  [1, 'acme', 'login', 'todo', 1, 'Na', ['bug'], 5, '2026-02-01', 'e'],
  [3, 'acme', null, 'todo', 1, 'Na', ['ui'], null, null, 'f'],
]

const SHARES = [
  { ticket: 1, team: 'w', name: 'Web' },
  { ticket: 1, team: 'a', name: 'Équipe API' },
  { ticket: 2, team: 'w', name: 'Web' },
  { ticket: 6, team: 'x', name: 'Their team' },
]

/** Fills an open database. `ask` calls `queryTable` for the organisation that has tickets 1 to 5. */
export async function loadTickets(database, { dialect, options: own }) {
  const names = Object.keys(TYPES)
  const records = TICKETS.map((cells) => Object.fromEntries(names.map((n, i) => [n, cells[i]])))
  await database.fill('tickets', TYPES, records)
  await database.fill('shares', { ticket: 'integer', team: 'text', name: 'text' }, SHARES)
  const statements = []
  const ask = (request, options) =>
    queryTable(request, columns, {
      dialect,
      ...own,
      from: 'tickets',
      fields,
      select: ['id'],
      where: {
        sql: `org = ${['postgres', 'clickhouse'].includes(dialect) ? '$1' : '?'}`,
        params: ['acme'],
      },
      query(sql, params, statement) {
        statements.push(statement)
        return database.run(sql, params, statement)
      },
      ...options,
    })
  return { ask, statements }
}
