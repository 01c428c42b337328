import { execSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'

/**
 * Puts the package into a new folder outside the checkout, where the apps are then installed, and
 * names it in TARBALL. It builds and packs only if TARBALL names none yet. Returns the clean-up.
 */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'filterbar-consumers-'))
  const packed = process.env.TARBALL
  if (packed) copyFileSync(packed, join(folder, basename(packed)))
  else execSync(`npm pack --silent --pack-destination "${folder}"`, { stdio: 'inherit' })
  process.env.TARBALL = join(folder, readdirSync(folder)[0])
  return () => rmSync(folder, { recursive: true, force: true })
}
