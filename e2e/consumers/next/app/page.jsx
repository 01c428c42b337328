import { PGlite } from '@electric-sql/pglite'
import { parseAsFilters } from 'filterbar/nuqs/server'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { createLoader } from 'nuqs/server'
import { Bar } from './bar.jsx'
import { columnsConfig } from './columns.js'

const loadParams = createLoader({ filters: parseAsFilters(columnsConfig) })
const options = { dialect: 'postgres', timeZone: 'UTC', fields: { due: { storage: 'date' } } }

async function open() {
  const database = await PGlite.create()
  await database.exec(`
    CREATE TABLE issues (id serial, title text, status text, points integer, due date);
    INSERT INTO issues (title, status, points, due) VALUES
      ('Café menu', 'todo', 1, '2026-03-03'), ('CAFÉ bill', 'done', 8, '2026-03-09'),
      ('Café sign', 'done', 8, '2026-03-10'), ('Dark mode', NULL, 2, '2026-03-05')`)
  return database
}

export default async function Page({ searchParams }) {
  const { filters } = (await loadParams(searchParams)).filters
  globalThis.database ??= open()
  const database = await globalThis.database
  const where = toSQL(filters, columnsConfig, options)
  const facets = toFacetSQL(filters, columnsConfig, { ...options, from: 'issues' })
  const { rows } = await database.query(
    `SELECT title FROM issues WHERE ${where.sql} ORDER BY id`,
    where.params,
  )
  const counts = await database.query(facets.sql, facets.params)
  return (
    <main>
      <Bar faceted={readFacets(counts.rows, columnsConfig)} />
      <ul>
        {rows.map(({ title }) => (
          <li key={title}>{title}</li>
        ))}
      </ul>
    </main>
  )
}
