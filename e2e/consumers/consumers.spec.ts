import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { button, expect, openEditor, option, part, test } from '../support'
import { install, whileServing } from './apps'
import { paintOf } from './colors'
import { addNextPages, buildVitePages, expectFirstLoad } from './first-load'
import { quickStart } from './samples'

test.use({ timezoneId: 'America/Los_Angeles', locale: 'ar-EG' })

/** A table with a server action for its source, and no column file. */
async function clickThroughPages(page, link) {
  expect(await (await fetch(link)).text()).toMatch(/Remove filter: Status is To do.*Issue 2/s)
  const pages = []
  let release = null
  const released = new Promise((resolve) => {
    release = resolve
  })
  await page.route('**/table?*', async (route) => {
    if (route.request().method() === 'POST') {
      pages.push(route.request().postDataJSON()[0].page)
      await released
    }
    await route.continue()
  })
  await page.goto(link)
  await expect(button(page, 'Next')).toBeEnabled()
  // In the page, and with no timer between them, so that a slow machine leaves no pause.
  await button(page, 'Next').evaluate(async (next) => {
    for (let click = 0; click < 6; click++) {
      next.click()
      for (let turn = 0; turn < 50; turn++) await Promise.resolve()
    }
  })
  release()
  await expect(page.getByRole('listitem')).toHaveText(['Issue 26', 'Issue 28'])
  expect(pages).toEqual([2, 7])
}

test('Next.js: a Server Component filters in PGlite, the bar hydrates in another zone and locale, and the quick start runs', async ({
  browser,
  page,
}) => {
  const { cwd, run } = install('next')
  writeFileSync(join(cwd, 'app/quick-start/tasks.tsx'), quickStart())
  addNextPages(cwd)
  run('npx next build')
  await whileServing(
    cwd,
    ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
    async (url) => {
      const link = `${url}/?filters=title:cafe+points:<1234.5+due:2026-03-03..2026-03-09+gone:1`
      expect(await (await fetch(link)).text()).toContain('Remove filter: Title contains')
      await page.goto(link)
      await expect(page.getByRole('listitem')).toHaveText(['Café menu', 'CAFÉ bill'])
      await expect(part(page, 'notice')).toContainText('Unknown column "gone"')
      // A click does nothing until the page has hydrated.
      await expect(page.locator('[data-hydrated]')).toBeAttached()
      await openEditor(page, 'Status')
      await option(page, 'Done').click()
      await expect(page.getByRole('listitem')).toHaveText(['CAFÉ bill'])
      await expect(option(page, 'To do')).toHaveText('To do 1')
      await page.goBack()
      await expect(page.getByRole('listitem')).toHaveCount(2)

      await clickThroughPages(page, `${url}/table?filters=status:todo`)

      await page.goto(`${url}/quick-start`)
      await expect(async () => {
        await button(page, 'Filter').click()
        await expect(part(page, 'popover')).toBeVisible({ timeout: 2000 })
      }).toPass()
      // The stylesheet's defaults have come through Next's own compiler.
      const { text, background } = await paintOf(part(page, 'popover'))
      expect({ text, background }).toEqual({ text: [28, 28, 28], background: [255, 255, 255] })
      await option(page, 'Status').click()
      await option(page, 'done').click()
      await expect(page.getByRole('paragraph')).toHaveText(['Pay the bill'])
      await expectFirstLoad(browser, 'Next.js', (name) => `${url}/size/${name}`, {
        headless: 55,
        hook: 55,
        bar: 86,
      })
    },
  )
})

test('Vite: React 18 and TanStack Table 8, under a strict Content-Security-Policy', async ({
  browser,
  page,
}) => {
  const { cwd, run } = install('vite')
  run('npx tsc')
  run('npx vite build')
  buildVitePages({ cwd, run })
  await whileServing(
    cwd,
    ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1'],
    async (url) => {
      const response = await page.goto(url)
      expect(response.headers()['content-security-policy']).toContain("default-src 'self'")
      await expect(page.getByRole('heading')).toHaveText(/^React 18\./)
      await openEditor(page, 'Points')
      await page.getByRole('slider').press('End')
      await expect(page.getByRole('listitem')).toHaveText(['CAFÉ bill', 'Dark mode'])
      await page.keyboard.press('Escape')
      await openEditor(page, 'Due')
      await page.keyboard.type('2026-03-01', { delay: 40 })
      await button(page, /March 9, 2026/).click()
      await expect(page.getByRole('listitem')).toHaveText(['CAFÉ bill'])
      await button(page, 'Filter').click()
      await option(page, 'Advanced filter').click()
      await expect(part(page, 'builder-row')).toHaveCount(2)
      await expectFirstLoad(browser, 'Vite', (name) => `${url}/size/${name}/`, {
        headless: 47,
        hook: 47,
        bar: 76,
      })
    },
  )
})

test('React 18: the hook’s own tests pass against the package', () => {
  const { cwd, run } = install('react-18')
  // Those left out need databases.
  const hookTests = readdirSync('src/react', { recursive: true }).filter(
    (name) => name.includes('.test.') && !/real-table|remote-names/.test(name),
  )
  const needed = [
    'table.ts',
    'runs.ts',
    'setup.ts',
    'idle.ts',
    'opened-layer.ts',
    'scripted-table.ts',
    'tanstack-versions.ts',
    'conformance',
  ].map((name) => `test/${name}`)
  for (const path of [...hookTests.map((name) => `src/react/${name}`), ...needed])
    cpSync(path, join(cwd, path), { recursive: true })
  const report = JSON.parse(run('npx vitest run --reporter=json --testTimeout=120000'))
  expect(run(`node -p "require('react').version"`)).toMatch(/^18\./)
  expect([report.testResults.length, report.numFailedTests]).toEqual([hookTests.length, 0])
})

for (const [name, source] of [
  ['the tarball', undefined],
  ['a git URL', `git+${pathToFileURL(process.cwd())}`],
]) {
  test(`plain Node, from ${name}: no React or optional peer, and skipLibCheck off`, () => {
    // npm would otherwise install React for the sake of the UI's dependencies.
    const { cwd, run } = install('node', source, '--omit=peer', source ? 'git' : 'node')
    for (const peer of ['react', '@types/react', 'nuqs', 're2js', '@tanstack'])
      expect(existsSync(join(cwd, 'node_modules', peer))).toBe(false)
    run('npx tsc')
    expect(JSON.parse(run('node out/main.js'))).toEqual({
      rows: [2],
      code: [2],
      sql: `("points" > $1::bigint AND "points"::float8 <> 'NaN')`,
      mongo: { points: { $gt: 5 } },
    })
  })
}
