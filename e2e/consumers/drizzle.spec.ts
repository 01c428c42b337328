import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { button, expect, openEditor, option, part, test } from '../support'
import { install, whileServing } from './apps'

test.use({ timezoneId: 'Asia/Calcutta' })

// As in drizzle/database.js.
const acme = Array.from({ length: 6000 }, (_, place) => place * 2 + 1)
const totalOf = (n) => (n % 100) - 10
const paid = acme.filter((n) => n % 3 === 1)
const dearestFirst = paid.toSorted((a, b) => totalOf(b) - totalOf(a))
const namesOf = (numbers) => numbers.map((n) => `Item ${n}`)
const headingOf = (numbers) =>
  `${numbers.length} orders for ${numbers.reduce((sum, n) => sum + totalOf(n), 0)}`

const headingIn = (page) => page.getByRole('heading', { level: 1 })
const itemsIn = (page) => page.locator('ol > li')

const flows = {
  async 'the route sends the listed columns, their bins, and what can be sorted'(page, url) {
    await page.goto(url)
    await expect(headingIn(page)).toHaveText(headingOf(acme))
    await expect(part(page, 'histogram')).toHaveCount(2)
    await expect(button(page, 'Sort by tags')).toBeDisabled()
    const reply = await (await fetch(`${url}/api/orders?describe=columns&pageSize=1`)).text()
    expect(reply).not.toMatch(/card|secret|acme/i)
    // The server runs in Tokyo, and the column has no zone.
    expect(JSON.parse(reply).rows).toMatchObject([
      { id: '9007199254740993', placed: '2026-03-01T00:01:00.000Z' },
    ])
    expect((await fetch(`${url}/api/orders?filters=cardNumber:s`)).status).toBe(400)
  },

  async 'a filter and a sort are paged by cursor, and outlast a reload'(page) {
    await openEditor(page, 'Status')
    await option(page, 'Paid').click()
    await page.keyboard.press('Escape')
    await button(page, 'Sort by total').click()
    await expect(itemsIn(page)).toHaveText(namesOf(dearestFirst.slice(0, 20)))
    await expect(page).toHaveURL(/sort=-total/)
    await page.reload()
    await expect(headingIn(page)).toHaveText(headingOf(paid))
    for (const length of [40, 60]) {
      await button(page, 'More').click()
      await expect(itemsIn(page)).toHaveText(namesOf(dearestFirst.slice(0, length)))
    }
  },

  async 'a view holds the sort'(page, url) {
    await part(page, 'views-trigger').click()
    await page.getByRole('textbox', { name: 'Save as a new view' }).fill('Dearest')
    await page.keyboard.press('Enter')
    await expect(part(page, 'views-trigger')).toHaveText('Dearest')
    await page.goto(url)
    await expect(headingIn(page)).toHaveText(headingOf(acme))
    await part(page, 'views-trigger').click()
    await button(page, 'Dearest').click()
    await expect(itemsIn(page)).toHaveText(namesOf(dearestFirst.slice(0, 20)))
  },

  async 'the timeline is in the browser’s zone'(page, url) {
    await page.goto(`${url}/?filters=placed:2026-03-01`)
    // That day ends at 18:30 in UTC.
    await expect(headingIn(page)).toHaveText(headingOf(acme.filter((n) => n < 18.5 * 60)))
    const { histograms } = await (await fetch(`${url}/api/orders?timeZone=Asia/Calcutta`)).json()
    expect(histograms.placed[0].from).toMatch(/:30:00/)
  },

  async 'the export has every row, in several batches'(page, url) {
    await page.goto(url)
    const download = page.waitForEvent('download')
    await page.getByRole('link', { name: 'CSV' }).click()
    const file = await download
    const lines = readFileSync(await file.path(), 'utf8')
      .trimEnd()
      .split('\r\n')
    expect([file.suggestedFilename(), lines.length, lines[1]]).toEqual([
      'orders.csv',
      6001,
      "9007199254740993,'=1+1,paid,gift,-9,2026-03-01T00:01:00.000Z",
    ])
  },

  async 'a bulk action refuses what would change every row'(_, url) {
    for (const filters of [[], [{ field: 'status', operator: 'is_any_of', values: [] }]]) {
      const body = JSON.stringify({ filters })
      expect((await fetch(`${url}/api/orders/ship`, { method: 'POST', body })).status).toBe(400)
    }
  },

  async 'it changes all matching rows of one tenant, but for those left out'(page, url) {
    await page.goto(`${url}/?filters=status:paid`)
    for (const name of namesOf([7, 19])) await page.getByLabel(name, { exact: true }).uncheck()
    await button(page, 'Ship all matching').click()
    await expect(itemsIn(page)).toHaveText(namesOf([7, 19]))
    const paidIn = async (org) => (await fetch(`${url}/paid/${org}`)).json()
    expect([await paidIn('acme'), await paidIn('other')]).toEqual([2, 2000])
  },

  async 'no results have a way out'(page, url) {
    await page.goto(`${url}/?filters=status:paid+total:>1000`)
    await expect(part(page, 'no-results-hint')).toHaveText(/^Without Total .*: 2 results$/)
    await button(page, 'Remove this filter').click()
    await expect(itemsIn(page)).toHaveText(namesOf([7, 19]))
  },

  async 'with no server the rows dim, and a retry brings the new ones'(first, url) {
    // The browser logs a failed request, which the first page would take for a fault.
    const page = await first.context().newPage()
    await page.goto(`${url}/?filters=status:paid`)
    await expect(itemsIn(page)).toHaveText(namesOf([7, 19]))
    await page.route('**/api/orders*', (route) => route.abort('connectionrefused'))
    await button(page, 'Sort by total').click()
    await expect(button(page, 'Try again')).toBeVisible()
    await expect(page.locator('ol')).toHaveCSS('opacity', '0.5')
    await page.unrouteAll()
    await button(page, 'Try again').click()
    await expect(itemsIn(page)).toHaveText(namesOf([19, 7]))
  },
}

test('Drizzle: an admin screen on Hono, whose page has no column file', async ({ page }) => {
  const { cwd, run } = install('drizzle')
  run('npx vite build')
  const modules = readFileSync(join(cwd, 'modules.txt'), 'utf8')
  expect(modules).toContain('use-server-table')
  expect(modules).not.toMatch(/drizzle|backends\/sql|database\.js/)
  await whileServing(cwd, ['server.js'], async (url) => {
    for (const [name, flow] of Object.entries(flows)) await test.step(name, () => flow(page, url))
  })
})
