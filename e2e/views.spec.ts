import { button, expect, fixtureUrl, openFixture, part, test } from './support'

const view = (name, filters, version = 1) => JSON.stringify({ version, name, filters })
const todo = [{ field: 'status', operator: 'is', values: ['todo'] }]

async function openWithViews(page, texts, settings = { extras: true, query: 'points:0' }) {
  await page.addInitScript((entries) => {
    for (const [id, text] of entries) localStorage.setItem(`filterbar:view:fixture:${id}`, text)
  }, Object.entries(texts))
  await openFixture(page, settings)
  await part(page, 'views-trigger').click()
}

async function saveAs(page, name) {
  await page.getByRole('textbox', { name: 'Save as a new view' }).fill(name)
  await page.keyboard.press('Enter')
}

test('tabs stay in step', async ({ page, context }) => {
  await openWithViews(page, {})
  const other = await context.newPage()
  await other.goto(fixtureUrl({ extras: true, query: 'status:done' }))
  await part(other, 'views-trigger').click()
  await saveAs(other, 'From elsewhere')
  await button(page, 'From elsewhere').click()
  await expect(page.getByTestId('query')).toHaveText('status:done')
})

test('damaged, newer and stale views give a message, and are kept', async ({ page }) => {
  const texts = {
    a: view('Good', todo),
    b: '{"version":1,"na',
    c: view('Future', todo, 2),
    d: view('Stale', [...todo, { field: 'gone', values: ['x'] }]),
  }
  await openWithViews(page, texts)
  await expect(part(page, 'view-open')).toHaveText(['Good', 'Stale'])
  await expect(part(page, 'popover')).toContainText(
    '1 saved view is damaged and cannot be shown. 1 saved view needs a newer version',
  )
  await button(page, 'Stale').click()
  await expect(part(page, 'popover')).toContainText('Unknown column "gone"')
  await saveAs(page, 'New')
  await expect(part(page, 'view-open')).toHaveCount(3)
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual(
    expect.arrayContaining(Object.values(texts)),
  )
})

const sortedView = (name, sorting) =>
  JSON.stringify({ version: 1, name, filters: todo, tableState: { sorting } })

test('a view brings its sort in one request, and one Back leaves it', async ({ page }) => {
  await openWithViews(
    page,
    { a: sortedView('Big', [{ id: 'points', desc: true }]) },
    { onServer: true },
  )
  const before = page.url()
  await button(page, 'Big').click()
  await expect(page).toHaveURL(/&filters=status:todo&sort=-points$/)
  await expect(page.getByTestId('asked')).toHaveText(
    '0 filters, page 1, by none | 1 filters, page 1, by -points',
  )
  await expect(part(page, 'views-trigger')).toHaveText('Big')
  await page.goBack()
  await expect(page).toHaveURL(before)
  await page.goForward()
  await expect(part(page, 'views-trigger')).toHaveText('Big')

  await page.evaluate(() => window.app.server.setSorting([{ id: 'title', desc: false }]))
  await expect(part(page, 'views-trigger')).toHaveText('Big Modified')
  await part(page, 'views-trigger').click()
  await button(page, 'Save changes to Big').click()
  await expect(part(page, 'views-trigger')).toHaveText('Big')
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain('"id":"title"')
})

test('a damaged sort gives a message, and the filters still open', async ({ page }) => {
  await openWithViews(page, { a: sortedView('Big', 'points') }, { onServer: true })
  await button(page, 'Big').click()
  await expect(part(page, 'popover')).toContainText('could not be restored: sorting.')
  await expect(page).toHaveURL(/&filters=status:todo$/)
})

test('full storage gives a message, keeps the name, and loses no view', async ({ page }) => {
  await openWithViews(page, { a: view('Good', todo) })
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size))
      } catch {}
    }
  })
  await saveAs(page, 'New')
  await expect(part(page, 'popover')).toContainText('The storage is full')
  await expect(page.getByRole('textbox', { name: 'Save as a new view' })).toHaveValue('New')
  await expect(part(page, 'view-open')).toHaveText(['Good'])
})

test('blocked storage gives a message', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError')
      },
    }),
  )
  await openFixture(page, { extras: true })
  await part(page, 'views-trigger').click()
  await expect(part(page, 'popover')).toContainText('The storage for views cannot be used')
})
