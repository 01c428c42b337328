// Playwright drives only its own build of WebKit, so Debian's is driven through W3C WebDriver.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { webkitPrograms } from '../../scripts/find-browser.js'
import { freePort } from '../free-port'

/** Sends a command to the session. One with a body is a POST. */
export type Send = <Value>(path: string, body?: object) => Promise<Value>

export interface Session {
  send: Send
  /** Saves a picture of the screen, if ImageMagick is there. The driver's own command hangs. */
  screenshot(path: string): void
}

const sender =
  (base: string): Send =>
  async (path, body) => {
    const response = await fetch(base + path, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`)
    return value
  }

/** Runs `use` on a browser with a screen of its own, where no other window can take the focus. */
export async function withSession(use: (session: Session) => Promise<void>): Promise<void> {
  const programs = webkitPrograms()
  const home = mkdtempSync(join(tmpdir(), 'filterbar-webkit-'))
  const cleanUps: (() => unknown)[] = [() => rmSync(home, { recursive: true, maxRetries: 5 })]
  try {
    const screen = spawn(programs.screen, ['-displayfd', '1', '-screen', '0', '1280x900x24'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    cleanUps.unshift(() => screen.kill() && once(screen, 'exit'))
    const display = `:${Number(await once(screen.stdout, 'data'))}`

    const port = await freePort()
    const driver = spawn(programs.driver, ['--host=127.0.0.1', `--port=${port}`], {
      stdio: 'ignore',
      // In a group with the browser's processes, since one that hangs outlives the browser.
      detached: true,
      env: {
        PATH: process.env.PATH,
        HOME: home,
        LANG: 'C.UTF-8',
        DISPLAY: display,
        // Or else GTK launches a bus, which outlives it.
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        LIBGL_ALWAYS_SOFTWARE: '1',
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
        NO_AT_BRIDGE: '1',
      },
    })
    cleanUps.unshift(
      () => driver.exitCode ?? (process.kill(-driver.pid, 'SIGKILL') && once(driver, 'exit')),
    )
    const url = `http://127.0.0.1:${port}`
    await expect(() => sender(url)('/status')).toPass({ timeout: 30_000 })

    const options = { binary: programs.browser, args: ['--automation', '--geometry=1280x900'] }
    const { sessionId } = await sender(url)<{ sessionId: string }>('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    })
    await use({
      send: sender(`${url}/session/${sessionId}`),
      screenshot: (path) =>
        void spawnSync('import', ['-display', display, '-window', 'root', path]),
    })
  } finally {
    for (const cleanUp of cleanUps) await cleanUp()
  }
}
