import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { afterAll, beforeAll } from 'vitest'
import { idsOf } from '../../table'
import { PrismaClient } from './.cache/client/client'

const schema = `filterbar_prisma_${randomUUID().slice(0, 8)}`
// Prisma's adapter sends a date with no offset, so a timestamptz is right only in UTC.
const connection = {
  connectionString: process.env.DATABASE_URL,
  options: `-c search_path=${schema} -c TimeZone=UTC`,
}
const owner = new pg.Client(connection)

/** A client on a schema that lasts as long as the test file that imports it. */
export const prisma = new PrismaClient({ adapter: new PrismaPg(connection, { schema }) })

beforeAll(async () => {
  await owner.connect()
  await owner.query(`CREATE SCHEMA ${schema}`)
  await owner.query(readFileSync(new URL('tables.sql', import.meta.url), 'utf8'))
}, 120_000)

afterAll(async () => {
  await prisma.$disconnect()
  await owner.query(`DROP SCHEMA ${schema} CASCADE`)
  await owner.end()
}, 120_000)

/** Fills a table in SQL, which can also store what Prisma would not write, such as a NULL list. */
export async function fill(table, records) {
  await owner.query(`DELETE FROM "${table}"`)
  await owner.query(
    `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1)`,
    [JSON.stringify(records)],
  )
}

export const found = async (model, where) =>
  idsOf(await prisma[model].findMany({ where, select: { id: true }, orderBy: { id: 'asc' } }))
