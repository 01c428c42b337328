import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { RELEASES } from './releases.js'

export const ROOT = join(fileURLToPath(import.meta.url), '../../../')
export const CACHE = join(ROOT, '.cache/released')

function treeAt(folder) {
  const path = (file = '') => join(folder, file)
  return { path, read: (file) => readFileSync(path(file), 'utf8') }
}

export const checkout = { version: 'today', ...treeAt(ROOT) }

/** Each release, with `path` and `read` for the files of its own tree. */
export const trees = RELEASES.map((release) => ({
  ...release,
  ...treeAt(join(CACHE, release.version, 'source')),
}))

export const isInHistory = ({ commit }) =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0

/** Those that the checkout no longer has go above the tree. React stays the checkout's. */
function installDroppedDependencies({ path, read }) {
  const dropped = Object.entries(JSON.parse(read('package.json')).dependencies)
    .filter(([name]) => !existsSync(checkout.path(`node_modules/${name}`)))
    .map(([name, range]) => `"${name}@${range}"`)
  if (dropped.length === 0) return
  const flags = '--no-save --legacy-peer-deps --prefer-offline --no-audit --no-fund --silent'
  execSync(`npm install --prefix "${path('..')}" ${flags} ${dropped.join(' ')}`, {
    stdio: 'inherit',
  })
}

/** Builds only its JavaScript and CSS: the types under test are today's. */
export function buildRelease(tree) {
  const { commit, path, viteConfig = 'vite.config.ts' } = tree
  rmSync(path('..'), { recursive: true, force: true })
  mkdirSync(path(), { recursive: true })
  const archive = path('../source.tar')
  execFileSync('git', ['archive', '--output', archive, commit], { cwd: ROOT })
  const options = { cwd: path(), stdio: 'inherit' }
  execFileSync('tar', ['-xf', archive], options)
  installDroppedDependencies(tree)
  const vite = checkout.path('node_modules/vite/bin/vite.js')
  execFileSync('node', [vite, 'build', '-c', viteConfig, '--logLevel', 'error'], options)
}
