import { PGlite } from '@electric-sql/pglite'
import { defineTable } from 'filterbar/sql'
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

const logs = defineTable(logColumns, {
  dialect: 'postgres',
  from: 'logs',
  select: ['id', 'time', 'level', 'service', 'region', 'duration', 'message'],
  fields: { time: { storage: 'timestamptz' } },
  defaultSort: '-time',
  summaries: { duration: ['avg'] },
  histograms: ['time', 'duration'],
  async query(sql, params) {
    opening ??= open()
    return (await opening).query(sql, params)
  },
})

/** An app's route, run in this tab on PostgreSQL compiled to WebAssembly. */
export async function listLogs(request: Request): Promise<Response> {
  return (await logs.query(request)).response
}
