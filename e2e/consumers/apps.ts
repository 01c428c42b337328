import { execSync, spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { freePort } from '../free-port'
import { expect, test } from '../support'

const env = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: '1',
  TZ: 'Asia/Tokyo',
  LC_ALL: 'de_DE.UTF-8',
}

/** Copies an app out of the checkout, and installs the package into it. */
export function install(app, source = process.env.TARBALL, flags = '', name = app) {
  const cwd = join(dirname(process.env.TARBALL), name)
  cpSync(join('e2e/consumers', app), cwd, { recursive: true })
  function run(command) {
    try {
      return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
    } catch ({ stdout, stderr }) {
      throw new Error(`${command}\n${stdout}${stderr}`)
    }
  }
  run(`npm install --prefer-offline --no-audit --no-fund ${flags} "${source}"`)
  return { cwd, run }
}

export async function whileServing(cwd, command, use) {
  const port = await freePort()
  const server = spawn(process.execPath, [...command, '--port', `${port}`], {
    cwd,
    env,
    stdio: 'ignore',
  })
  const url = `http://127.0.0.1:${port}`
  try {
    await expect
      .poll(() => fetch(url).then(({ status }) => status, String), { timeout: 120_000 })
      .toBe(200)
    await use(url)
  } finally {
    server.kill()
  }
}

const VITE_PREVIEW = ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1']

/** A `test` whose `site` is the URL of a Vite app. Each worker installs, prepares and builds it once. */
export function testOnViteApp(app: string, prepare?: (installed) => Promise<void>) {
  return test.extend<object, { site: string }>({
    site: [
      // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
      async ({}, use, { workerIndex }) => {
        const installed = install(app, undefined, '', `${app}-${workerIndex}`)
        await prepare?.(installed)
        installed.run('npx vite build --logLevel error')
        await whileServing(installed.cwd, VITE_PREVIEW, use)
      },
      { scope: 'worker', timeout: 600_000 },
    ],
  })
}
