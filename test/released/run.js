// Holds today's package to each release. Name `package`, `markup` or `apps` to run only those checks.
// With --after-consumers, it leaves out the apps that test:consumers has run as they were.
import { spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import pack from '../../e2e/consumers/pack.js'
import { ownApps, removeSizeChecks, titlesOf } from './apps.js'
import { buildRelease, checkout, isInHistory, trees } from './trees.js'

const { values: flags, positionals } = parseArgs({
  options: { 'after-consumers': { type: 'boolean' } },
  allowPositionals: true,
})

function run(program, args, tree = checkout) {
  const { status } = spawnSync(process.execPath, [checkout.path(program), ...args], {
    cwd: tree.path(),
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
}

function playwright(config, args = [], tree = checkout) {
  const command = ['test', '-c', checkout.path(`test/released/${config}`), ...args]
  run('node_modules/@playwright/test/cli.js', command, tree)
}

function runApps() {
  for (const [index, tree] of trees.entries()) {
    const later = trees.slice(index + 1)
    const names = ownApps(tree, flags['after-consumers'] ? [...later, checkout] : later)
    console.log(`Apps of ${tree.version} that run nowhere else: ${names.join(', ') || 'none'}`)
    if (names.length === 0) continue
    removeSizeChecks(tree)
    playwright('apps.config.ts', ['--grep', titlesOf(names)], tree)
  }
}

const CHECKS = {
  package: () =>
    run('node_modules/vitest/vitest.mjs', ['run', '-c', 'test/released/vitest.config.ts']),
  markup: () => playwright('markup/playwright.config.ts'),
  apps: runApps,
}

const names = positionals.length > 0 ? positionals : Object.keys(CHECKS)
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name))
if (unknown) throw new Error(`There is no check "${unknown}". Name "package", "markup" or "apps".`)

const absent = trees.find((tree) => !isInHistory(tree))
if (absent) {
  console.log(
    `Skipped: this clone lacks the released commit ${absent.commit.slice(0, 7)}, so nothing was checked.`,
    'In a shallow clone, run `git fetch --unshallow`.',
  )
  process.exit()
}

trees.forEach(buildRelease)
// This builds today's dist too.
const removeTarball = pack()
try {
  for (const name of names) CHECKS[name]()
} finally {
  removeTarball()
}
