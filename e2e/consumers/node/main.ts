import { createColumnConfigHelper, filterRows, readFilterRequest } from 'filterbar/core'
import { toMongo } from 'filterbar/mongo'
import { from } from 'filterbar/rows'
import { toSQL } from 'filterbar/sql'

const rows = [
  { id: 1, points: 3 },
  { id: 2, points: 8 },
]
const columns = [createColumnConfigHelper<(typeof rows)[number]>().number().id('points').build()]
const result = await readFilterRequest(new Request('http://localhost/?filters=points:>5'), columns)
if (!result.ok) throw new Error(await result.response.text())

console.log(
  JSON.stringify({
    rows: filterRows(rows, result.filters, columns).map((row) => row.id),
    code: from(rows)
      .where({ points: { $gt: 5 } })
      .map((row) => row.id)
      .all(),
    sql: toSQL(result.filters, columns, { dialect: 'postgres' }).sql,
    mongo: toMongo(result.filters, columns),
  }),
)
