// Holds today's package to the released one. Name `package` or `apps` to run only that half.
import { execSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildRelease, COMMIT, isInHistory, ROOT, released } from './release.js'

const HALVES = {
  package: { cwd: ROOT, command: 'npx vitest run -c test/released/vitest.config.ts' },
  // The release's spec finds its apps from the working directory.
  apps: {
    cwd: released(),
    command: `"${ROOT}node_modules/.bin/playwright" test -c "${ROOT}test/released/playwright.config.ts"`,
  },
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HALVES)
const unknown = names.find((name) => !Object.hasOwn(HALVES, name))
if (unknown) throw new Error(`There is no half "${unknown}". Name "package" or "apps".`)

if (!isInHistory()) {
  console.log(
    `Skipped: this clone lacks the released commit ${COMMIT.slice(0, 7)}, so nothing was checked against it.`,
    'In a shallow clone, run `git fetch --unshallow`.',
  )
  process.exit()
}

buildRelease()
// The apps are installed beside the tarball, where they cannot see our node_modules.
const folder = mkdtempSync(join(tmpdir(), 'filterbar-released-'))
try {
  // This builds today's dist too.
  execSync(`npm pack --silent --pack-destination "${folder}"`, { cwd: ROOT, stdio: 'inherit' })
  const env = { ...process.env, TARBALL: join(folder, readdirSync(folder)[0]) }
  for (const { command, cwd } of names.map((name) => HALVES[name])) {
    const { status } = spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' })
    if (status !== 0) process.exitCode = 1
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
