'use server'

import { PGlite } from '@electric-sql/pglite'
import { defineTable } from 'filterbar/sql'
import { columnsConfig } from '../columns.js'

async function open() {
  const database = await PGlite.create()
  await database.exec(`
    CREATE TABLE issues AS SELECT n AS id, 'Issue ' || n AS title, n AS points, DATE '2026-03-01' + n AS due,
      CASE WHEN n % 2 = 0 THEN 'todo' ELSE 'done' END AS status FROM generate_series(1, 40) AS n`)
  return database
}

const issues = defineTable(columnsConfig, {
  dialect: 'postgres',
  from: 'issues',
  select: ['id', 'title'],
  fields: { due: { storage: 'date' } },
  timeZone: 'UTC',
  async query(sql, params) {
    globalThis.tableDatabase ??= open()
    return (await globalThis.tableDatabase).query(sql, params)
  },
})

export async function listIssues(params) {
  return (await issues.query(params)).body
}
