import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { PGlite } from '@electric-sql/pglite'
import { citext } from '@electric-sql/pglite/contrib/citext'
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm'

const { version } = JSON.parse(
  readFileSync('node_modules/@electric-sql/pglite/package.json', 'utf8'),
)
const SAVED = `node_modules/.cache/pglite-${version}.tar`

/** An empty database. initdb takes most of the time to open one, so its files are kept. */
export async function createPglite(): Promise<PGlite> {
  const extensions = { citext, pg_trgm }
  if (existsSync(SAVED))
    return PGlite.create({ extensions, loadDataDir: new Blob([readFileSync(SAVED)]) })
  const client = await PGlite.create({ extensions })
  const files = await client.dumpDataDir('none')
  // By way of another name, so that no other worker reads half of it.
  mkdirSync('node_modules/.cache', { recursive: true })
  writeFileSync(`${SAVED}.${process.pid}`, Buffer.from(await files.arrayBuffer()))
  renameSync(`${SAVED}.${process.pid}`, SAVED)
  return client
}
