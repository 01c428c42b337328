import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { chromium } from 'playwright-core'

// The headless shell is first because it runs the tests in about half the time.
const CHROMIUM_NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** The Linux build that ships inside an npm package, with the libraries that a bare system lacks. */
async function packagedChromium() {
  const { default: packaged } = await import('@sparticuz/chromium')
  const executablePath = await packaged.executablePath()
  if (execFileSync('ldd', [executablePath], { encoding: 'utf8' }).includes('not found')) {
    const folder = resolve('node_modules/.cache/chromium')
    const archive = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br')
    mkdirSync(folder, { recursive: true })
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(archive) })
    process.env.LD_LIBRARY_PATH = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH]
      .filter(Boolean)
      .join(delimiter)
  }
  if (!existsSync('/etc/fonts/fonts.conf')) process.env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts')
  return executablePath
}

async function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH is "${setting}", but there is no such file.`)
  const found = setting ?? onPath(...CHROMIUM_NAMES)
  if (found) return found
  if (existsSync(chromium.executablePath())) return chromium.executablePath()
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium()
  execFileSync(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium'], {
    stdio: 'inherit',
  })
  return chromium.executablePath()
}

/** Playwright's launch options for a Chromium: from CHROMIUM_PATH, from PATH, or one it installs. */
export async function chromiumOptions() {
  // Worker processes inherit the answer.
  process.env.CHROMIUM_PATH = await findChromium()
  return {
    executablePath: process.env.CHROMIUM_PATH,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  }
}

/** Playwright's launch options for a Firefox, from FIREFOX_PATH or PATH. Only CI must have one. */
export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox')
  if (process.env.CI && !executablePath)
    throw new Error('CI also tests in Firefox. Install it, or set FIREFOX_PATH.')
  return executablePath && { channel: 'moz-firefox', executablePath }
}

/** The programs that run WebKitGTK with no desktop, where Debian puts them. */
export function webkitPrograms() {
  const programs = {
    screen: onPath('Xvfb'),
    driver: onPath('WebKitWebDriver'),
    browser: readdirSync('/usr/lib')
      .map((folder) => join('/usr/lib', folder, 'webkit2gtk-4.1/MiniBrowser'))
      .find(existsSync),
  }
  if (Object.values(programs).includes(undefined))
    throw new Error("The tests in WebKit need Debian's webkit2gtk-driver and xvfb.")
  return programs
}
