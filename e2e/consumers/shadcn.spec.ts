import { exec } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import { button, expect, expectAccessible, option, part } from '../support'
import { testOnViteApp } from './apps'

const BUILT = 'node_modules/filterbar/dist/r'

/** Stands in for shadcn's own registry, which the CLI asks for a Button even if the app has one. */
function uiItem(read, name) {
  const file = {
    path: `ui/${name}.tsx`,
    type: 'registry:ui',
    content: read(`src/components/ui/${name}.tsx`),
  }
  return JSON.stringify({ name, type: 'registry:ui', files: [file] })
}

/** Adds two items from a server, and one from the installed package's file. */
async function addItems(cwd) {
  const read = (path) => readFileSync(join(cwd, path), 'utf8')
  const server = createServer(({ url }, response) => {
    try {
      const name = basename(url, '.json')
      const body = url.includes('/styles/') ? uiItem(read, name) : read(`${BUILT}/${name}.json`)
      response.writeHead(200, { 'content-type': 'application/json' }).end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${server.address().port}/r`
  const manifest = read('package.json')
  try {
    for (const items of [
      `${url}/filter-bar.json ${url}/filter-builder.json`,
      `./${BUILT}/filter-panel.json`,
    ]) {
      // Not `run`, which would keep this process from answering.
      const adding = promisify(exec)(`npx shadcn add ${items} --yes`, {
        cwd,
        env: { ...process.env, REGISTRY_URL: url },
      })
      adding.child.stdin.end()
      await adding
    }
  } finally {
    server.close()
  }

  // The CLI succeeds without writing anything if it has a question that nobody answers.
  const { items } = JSON.parse(read(`${BUILT}/registry.json`))
  expect(items.map(({ name }) => name)).toEqual(['filter-bar', 'filter-builder', 'filter-panel'])
  for (const { path } of items.flatMap(({ files }) => files)) {
    // The CLI may drop the directive, since this app has no server components.
    const source = readFileSync(`registry/${path}`, 'utf8').replace("'use client'\n\n", '')
    expect(read(`src/components/${path}`), path).toContain(source)
  }
  expect(read('package.json'), 'nothing was installed').toBe(manifest)
}

const test = testOnViteApp('shadcn', async ({ cwd, run }) => {
  await addItems(cwd)
  run('npx tsc')
})

// One worker runs them all, so the app is installed once.
test.describe.configure({ mode: 'default' })

const rows = (page) => page.getByTestId('rows')
const popover = (page) => page.locator('[data-slot=popover-content]')

test('shadcn: the bar filters, in the app’s own popover', async ({ page, site }) => {
  await page.goto(site)
  const bar = page.getByTestId('bar')
  const trigger = button(bar, 'Filter')
  await expect(trigger).toHaveAttribute('data-slot', 'button')
  await trigger.click()
  await option(popover(page), 'Status').click()
  await option(page, /Done/).click()
  await expect(rows(page)).toHaveText('2 5 8 11')
  await expect(option(page, /Done/).locator('[data-slot=checkbox]')).toBeChecked()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(trigger).toBeFocused()

  await page.keyboard.press('Enter')
  await page.keyboard.type('points>4')
  await page.keyboard.press('Enter')
  await expect(rows(page)).toHaveText('5 8 11')
  await part(bar, 'token-value').last().click()
  await popover(page).getByRole('slider').press('ArrowRight')
  await expect(rows(page)).toHaveText('8 11')
  await expectAccessible(page)
  await part(bar, 'token-value').last().click()
  await expect(popover(page)).toHaveCount(0)

  await part(bar, 'token-operator').first().click()
  await option(page, /^is not$/).click()
  await expect(rows(page)).toHaveText('6 7 9 10')
  await button(bar, 'Clear').click()
  await expect(part(bar, 'token')).toHaveCount(0)
})

test('shadcn: a day is picked in the calendar', async ({ page, site }) => {
  await page.goto(`${site}/?query=due:2026-03-12`)
  await part(page.getByTestId('bar'), 'token-value').click()
  await button(popover(page), /March 14, 2026/).waitFor()
  await expectAccessible(page)
  await button(popover(page), /March 14, 2026/).click()
  await expect(rows(page)).toHaveText('4')
})

test('shadcn: the builder makes a group, and drags a condition into it', async ({ page, site }) => {
  await page.goto(`${site}/?query=points:<4`)
  const builder = page.getByTestId('builder')
  await button(builder, 'Add group').click()
  await button(part(builder, 'builder-group'), 'Add condition').click()
  await option(popover(page), 'Status').click()
  await option(page, /Done/).click()
  await page.keyboard.press('Escape')
  await expect(rows(page)).toHaveText('2')
  await expectAccessible(page)
  await part(builder, 'builder-handle').first().dragTo(part(builder, 'builder-row').last())
  await expect(rows(page)).toHaveText('0 1 2 3 5 8 11')
  await part(part(part(builder, 'builder-group'), 'builder-header'), 'token-remove').click()
  await expect(part(builder, 'builder-empty')).toBeVisible()
})

test('shadcn: the panel filters, with the app’s own checkboxes', async ({ page, site }) => {
  await page.goto(site)
  const panel = page.getByTestId('panel')
  const doing = panel.getByRole('checkbox', { name: /Doing/ })
  await expect(doing).toHaveAttribute('data-slot', 'checkbox')
  await doing.click()
  await expect(rows(page)).toHaveText('1 4 7 10')
  await panel.getByRole('group', { name: 'Title' }).getByRole('textbox').fill('task 1')
  await expect(rows(page)).toHaveText('1 10')
  await expectAccessible(page)
  await button(panel, /^Clear.*Status/).click()
  await expect(rows(page)).toHaveText('1 10 11')
})

test('shadcn: keys that are typed before the popover’s code has come apply', async ({
  page,
  site,
}) => {
  let release = null
  const released = new Promise((resolve) => {
    release = resolve
  })
  await page.route(/-layer-[\w-]+\.js$/, (route) => released.then(() => route.continue()))
  await page.goto(site)
  await button(page.getByTestId('bar'), 'Filter').click()
  await page.keyboard.type('done')
  await page.keyboard.press('Enter')
  await expect(page.locator('[data-stand-in]')).toHaveCSS('border-top-width', '1px')
  release()
  await expect(rows(page)).toHaveText('2 5 8 11')
})

test('shadcn: a related token takes a second condition, in a popover over its own', async ({
  page,
  site,
}) => {
  await page.goto(`${site}/?query=steps:{planned:3}`)
  await part(page.getByTestId('bar'), 'token-value').click()
  await button(popover(page), 'Add condition').click()
  await option(popover(page), 'Spent').click()
  await popover(page)
    .last()
    .getByRole('combobox', { name: 'Operator' })
    .selectOption('is less than')
  await button(popover(page), 'Another column…').click()
  await expect(rows(page)).toHaveText('0 1 2 3')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(popover(page)).toHaveCount(1)
})
