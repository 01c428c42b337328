import { columnsFromSchema, filterRows, parseFilters } from 'filterbar/core'
import { toSQL } from 'filterbar/sql'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createPglite } from '../../../test/pglite'
import { idsOf } from '../../../test/table'

const OLD_NAMES =
  `Africa/Asmera America/Buenos_Aires America/Catamarca America/Coral_Harbour America/Cordoba
  America/Godthab America/Indianapolis America/Jujuy America/Louisville America/Mendoza Asia/Calcutta
  Asia/Katmandu Asia/Rangoon Asia/Saigon Atlantic/Faeroe Europe/Kiev Pacific/Enderbury Pacific/Ponape
  Pacific/Truk US/Pacific Canada/Eastern Australia/NSW Asia/Ulan_Bator`.split(/\s+/)
const NEW_NAMES = ['Europe/Kyiv', 'America/Nuuk', 'Pacific/Kanton', 'America/Ciudad_Juarez']

// Every 50 minutes, from the day before Europe's clocks go forward.
const rows = Array.from({ length: 90 }, (_, id) => {
  const at = new Date(Date.UTC(2024, 2, 30, 0, 50 * id)).toISOString()
  return { id, at, wall: at.slice(0, -1) }
})

let client = null

// A server with neither the names that Debian has dropped, nor those that an old one never had.
beforeAll(async () => {
  client = await createPglite()
  const [{ setting }] = (
    await client.query("SELECT setting FROM pg_config WHERE name = 'SHAREDIR'")
  ).rows
  for (const name of [...OLD_NAMES, ...NEW_NAMES])
    client.Module.FS.unlink(`${setting}/timezone/${name}`)
  await client.exec('CREATE TABLE moments (id integer, at timestamptz, wall timestamp)')
  await client.query(
    'INSERT INTO moments SELECT * FROM json_populate_recordset(NULL::moments, $1::text::json)',
    [JSON.stringify(rows)],
  )
}, 120_000)
afterAll(() => client.close())

test.each([...OLD_NAMES, ...NEW_NAMES])(
  '%s works on a server that lacks the name',
  async (timeZone) => {
    await expect(client.query('SELECT now() AT TIME ZONE $1::text', [timeZone])).rejects.toThrow(
      'not recognized',
    )
    const columns = columnsFromSchema([
      { id: 'at', type: 'dateTime' },
      { id: 'wall', type: 'dateTime', cells: { timeZone } },
    ])
    const fields = { at: { storage: 'timestamptz' }, wall: { storage: 'timestamp' } }
    for (const query of [
      'at:on_weekday(0)',
      'at:time_between(02:00,04:10)',
      'wall:>2024-03-31T01:20Z',
    ]) {
      const { filters, issues } = parseFilters(query, columns, { timeZone })
      expect(issues).toEqual([])
      const { sql, params } = toSQL(filters, columns, { dialect: 'postgres', fields, timeZone })
      const found = await client.query(`SELECT id FROM moments WHERE ${sql} ORDER BY id`, params)
      expect(idsOf(found.rows), query).toEqual(
        idsOf(filterRows(rows, filters, columns, { timeZone })),
      )
    }
  },
)
