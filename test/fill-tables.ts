// Each is the `fill` method of a database, and replaces a table.

async function createTable(run, table, types) {
  const columns = Object.entries(types).map(([name, type]) => `"${name}" ${type}`)
  await run(`DROP TABLE IF EXISTS ${table}`)
  await run(`CREATE TABLE ${table} (${columns.join()})`)
}

export async function fillPostgres(table, types, records) {
  await createTable(this.run, table, types)
  await this.run(
    `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1::text::json)`,
    [JSON.stringify(records)],
  )
}

export async function fillSqlite(table, types, records) {
  const own = (type) =>
    /^(integer|bigint|numeric.*|double precision|float8|boolean)$/.test(type) ? type : 'text'
  const names = Object.keys(types)
  await createTable(
    this.run,
    table,
    Object.fromEntries(names.map((name) => [name, own(types[name])])),
  )
  const cells = names.map((name) => `item.value ->> '$."${name}"'`)
  await this.run(`INSERT INTO ${table} SELECT ${cells.join()} FROM json_each(?) AS item`, [
    JSON.stringify(records),
  ])
}
