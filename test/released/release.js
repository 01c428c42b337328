import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Version 0.1.0. */
export const COMMIT = '92bbd7700f8f96da8e3975bcaf8c2bbc85941633'

export const ROOT = join(fileURLToPath(import.meta.url), '../../../')
export const CACHE = join(ROOT, '.cache/released')

/** A path in the release's own tree. */
export const released = (path = '') => join(CACHE, '0.1', path)
export const readReleased = (path) => readFileSync(released(path), 'utf8')

export const isInHistory = () =>
  spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: ROOT }).status === 0

/** Builds only its JavaScript: its types need a dependency that is no longer installed. */
export function buildRelease() {
  rmSync(CACHE, { recursive: true, force: true })
  mkdirSync(released(), { recursive: true })
  const archive = join(CACHE, 'source.tar')
  execFileSync('git', ['archive', '--output', archive, COMMIT], { cwd: ROOT })
  const options = { cwd: released(), stdio: 'inherit' }
  execFileSync('tar', ['-xf', archive], options)
  const vite = join(ROOT, 'node_modules/vite/bin/vite.js')
  execFileSync('node', [vite, 'build', '-c', 'vite.lib.config.js', '--logLevel', 'warn'], options)
}
