import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Packs the package into a folder outside the checkout, where the apps are then installed. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'filterbar-consumers-'))
  execSync(`npm pack --silent --pack-destination "${folder}"`)
  process.env.TARBALL = join(folder, readdirSync(folder)[0])
  return () => rmSync(folder, { recursive: true, force: true })
}
