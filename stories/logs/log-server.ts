import { PGlite } from '@electric-sql/pglite'
import type { TableParams } from 'filterbar'
import { queryTable } from 'filterbar/sql'
import { generateLogs, logColumns } from './logs.js'

async function open(): Promise<PGlite> {
  const database = await PGlite.create()
  await database.query(
    `CREATE TABLE logs AS SELECT * FROM json_to_recordset($1::text::json) AS line(
       id int, time timestamptz, level text, service text, region text, duration int, message text)`,
    [JSON.stringify(generateLogs(5000))],
  )
  return database
}

let opening: Promise<PGlite> | undefined

/** An app's route, run in this tab on PostgreSQL compiled to WebAssembly. */
export async function askServer(params: TableParams): Promise<Response> {
  opening ??= open()
  const database = await opening
  const request = new Request('/logs', { method: 'POST', body: JSON.stringify(params) })
  const { response } = await queryTable(request, logColumns, {
    dialect: 'postgres',
    from: 'logs',
    select: ['id', 'time', 'level', 'service', 'region', 'duration', 'message'],
    fields: { time: { storage: 'timestamptz' } },
    query: (sql, values) => database.query(sql, values),
  })
  return response
}
