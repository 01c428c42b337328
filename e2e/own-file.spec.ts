import { readFileSync } from 'node:fs'
import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openStory,
  option,
  part,
  test,
} from './support'

const ORDERS = [
  'Spring orders;;;;',
  'item;price;day;code;note',
  'Éclair;$1,200.50;25/12/2026;20;=1+1',
  'Tart;$90.00;02/01/2027;100;-5',
  'Bun;;13/11/2026;3;plain',
  'Flan;$300.00;01/12/2026;3;"a;b"',
].join('\r\n')

const total = (page) => page.getByTestId('total')
const fileCard = (page) => page.getByRole('region', { name: 'File', exact: true })
const firstCells = (page) => page.locator('.file-rows tbody td:first-child')
const heading = (page, name) => button(page.getByRole('region', { name: 'Rows' }), name)

async function pick(page, name, contents) {
  const chooser = page.waitForEvent('filechooser')
  await button(page, /Choose a file|Open another/).press('Enter')
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) })
}

/** Drops a file that is `start`, and then `line` so many times. */
const drop = (page, name, start, line = '', times = 0) =>
  page.evaluate(
    (given) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([given.start, given.line.repeat(given.times)], given.name))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    { name, start, line, times },
  )

test.beforeEach(({ page }) => openStory(page, 'examples--your-own-file'))

test('a picked file is filtered, sorted and downloaded', async ({ page }) => {
  await pick(page, 'orders.csv', Buffer.from(`\ufeff${ORDERS}`, 'utf16le'))
  await expect(fileCard(page)).toContainText('above the header: “Spring orders”')
  await heading(page, 'day').click()
  await expect(firstCells(page)).toHaveText(['Bun', 'Flan', 'Éclair', 'Tart'])
  await heading(page, 'price').click()
  await expect(firstCells(page)).toHaveText(['Tart', 'Flan', 'Éclair', 'Bun'])
  await heading(page, 'price').click()
  await expect(firstCells(page)).toHaveText(['Éclair', 'Flan', 'Tart', 'Bun'])

  await openEditor(page, 'code')
  await page.getByRole('combobox', { name: 'Operator' }).selectOption('is less than')
  await page.getByRole('textbox', { name: 'Value' }).fill('50')
  await expect(total(page)).toHaveText('3 of 4 rows')
  await page.keyboard.press('Escape')
  const downloading = page.waitForEvent('download')
  await button(page, 'Download CSV').click()
  const download = await downloading
  expect(download.suggestedFilename()).toBe('orders-filtered.csv')
  expect(readFileSync(await download.path(), 'utf8').split('\r\n')).toEqual([
    '\ufeffitem;price;day;code;note',
    'Éclair;"$1,200.50";25/12/2026;20;\'=1+1',
    'Flan;$300.00;01/12/2026;3;"a;b"',
    'Bun;;13/11/2026;3;plain',
    '',
  ])
  await expect(page.getByText("In the download, 1 cell got a leading '")).toBeVisible()

  await page.getByLabel('Type of code').selectOption('Text')
  await expect(part(page, 'token')).toHaveCount(0)
  await expect(total(page)).toHaveText('4 rows')
  await expect(page.getByRole('region', { name: 'Column code' })).toContainText(
    '{ id: "code", type: "text"',
  )
})

test('the sample says what it guessed, is accessible, and fits a phone', async ({ page }) => {
  await button(page, 'Try a messy sample').click()
  await expect(total(page)).toHaveText('240 rows')
  await expect(fileCard(page)).toContainText('Windows-1252 is a guess')
  await expectAccessible(page, 'html')
  await page.setViewportSize({ width: 375, height: 700 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375)

  await expect(page.getByText('Billed is read like the other columns.')).toBeVisible()
  await expect(button(page, 'Day first')).toHaveAttribute('aria-pressed', 'true')
  await button(page, 'Month first').click()
  await expect(page.getByText('Billed is read as you chose.')).toBeVisible()
  await button(page, 'Day first').click()
  await expect(button(page, 'Day first')).toHaveAttribute('aria-pressed', 'true')
  await expect(button(page, 'Day first')).toBeFocused()
  await openEditor(page, 'Billed')
  await page.keyboard.type('2026-03-01')
  await expect(total(page)).toHaveText('80 of 240 rows')
})

test('pasted cells open, and another file takes their filters with it', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate(() => navigator.clipboard.writeText('city\tstops\nBern\t4\nOslo\t12\n'))
  await page.keyboard.press('ControlOrMeta+v')
  await expect(firstCells(page)).toHaveText(['Bern', 'Oslo'])
  await page.getByLabel('Type of city').selectOption('Option')
  await openEditor(page, 'city')
  await option(page, 'Oslo').click()
  await expect(firstCells(page)).toHaveText(['Oslo'])
  await page.keyboard.press('Escape')
  await button(page, 'Copy code').click()
  await expect(page.getByText('Copied')).toBeVisible()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^import .*columnsFromSchema\(\[\s+\{ id: "city", type: "option".*\n {2}\{ id: "stops", type: "number"/s,
  )

  await drop(page, 'more.json', '[{ "city": "Rome" }, { "city": "Riga" }]')
  await expect(firstCells(page)).toHaveText(['Rome', 'Riga'])
  await expect(part(page, 'token')).toHaveCount(0)
})

test('a refusal names the cause, and offers a way on', async ({ page }) => {
  await pick(page, 'book.xlsx', 'PK\x03\x04\x14\0')
  await expect(page.getByRole('alert')).toContainText('Save it as CSV')
  await drop(page, 'quote.csv', 'name,size\n"Big,1\nSmall,2\n')
  await expect(page.getByRole('alert')).toContainText('line 2 has a quote')
  await button(page, 'Read quotes as plain text').click()
  await expect(firstCells(page)).toHaveText(['"Big', 'Small'])
})

test('a large file shows progress, and the table reaches its last row', async ({ page }) => {
  await page.evaluate(() => {
    window.shares = new Set()
    new MutationObserver(() =>
      window.shares.add(document.querySelector('progress')?.value),
    ).observe(document.body, { subtree: true, childList: true, attributeFilter: ['value'] })
  })
  await drop(page, 'long.csv', 'word,n\nlast,2\n', 'row,1\n', 400_000)
  await expect(total(page)).toHaveText('400,001 rows', { timeout: 60_000 })
  expect(
    await page.evaluate(() => [...window.shares].some((share) => share > 0 && share < 1)),
  ).toBe(true)
  await heading(page, 'n').click()
  await expect(firstCells(page).first()).toHaveText('row')
  const rows = page.getByRole('region', { name: 'Rows' })
  await rows.evaluate((list) => list.scrollTo(0, list.scrollHeight))
  await expect(rows.getByRole('cell', { name: 'last' })).toBeInViewport({ ratio: 0.9 })

  await page.getByLabel('Type of n').selectOption('Text')
  await expect(page.getByRole('region', { name: 'Column code' })).toContainText('"n", type: "text"')
})

test('a file dropped while another is being read takes its place', async ({ page }) => {
  await drop(page, 'long.csv', 'word,n\n', 'row,1\n', 5_000_000)
  await expect(page.getByRole('progressbar', { name: 'Reading long.csv' })).toBeVisible()
  await drop(page, 'short.csv', 'word\nonly\n')
  await expect(firstCells(page)).toHaveText(['only'])
  // A reading that had not stopped would put its progress bar back within this time.
  await page.waitForTimeout(500)
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await expect(total(page)).toHaveText('1 row')
})

test('a new reading keeps the filters, the sort, the corrections and the answers', async ({
  page,
}) => {
  const lines = ['item;Größe;day;code', 'a;1;01/02/2026;7', 'b;5;01/03/2026;8', 'c;9;01/04/2026;9']
  await pick(page, 'sizes.csv', [...lines, 'Gesamtsumme;15;;'].join('\n'))
  await button(page, 'Day first').click()
  await page.getByLabel('Type of day').selectOption('Date and time')
  await page.getByLabel('Type of code').selectOption('Text')
  await heading(page, 'Größe').click()
  await heading(page, 'Größe').click()
  await openEditor(page, 'Größe')
  await page.keyboard.type('>2')
  await page.keyboard.press('Enter')
  await expect(firstCells(page)).toHaveText(['Gesamtsumme', 'c', 'b'])

  await button(page, 'Leave it out').click()
  await expect(firstCells(page)).toHaveText(['c', 'b'])
  await page.getByLabel('Encoding').selectOption('windows-1252')
  await expect(part(page, 'token')).toContainText('GrÃ¶ÃŸe')
  await expect(firstCells(page)).toHaveText(['c', 'b'])
  await expect(button(page, 'Day first')).toHaveAttribute('aria-pressed', 'true')
  await expect(page.getByLabel('Type of code')).toHaveValue('text')
  await expect(page.getByRole('region', { name: 'Column code' })).toContainText(
    /type: "dateTime".*locale: "en-GB"/,
  )

  await page.getByLabel('Separator').selectOption('None')
  await expect(page.getByText(/Unknown column/).first()).toBeVisible()
  await page.getByLabel('Separator').selectOption('Semicolon')
  await expect(firstCells(page)).toHaveText(['c', 'b'])
})

test('one pasted cell leaves the file open, and a pasted table has a way back', async ({
  page,
  context,
}) => {
  async function paste(text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
    await page.keyboard.press('ControlOrMeta+v')
  }
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await pick(page, 'orders.csv', ORDERS)
  await openEditor(page, 'code')
  await page.keyboard.type('>50')
  await page.keyboard.press('Enter')
  await expect(firstCells(page)).toHaveText(['Tart'])

  await fileCard(page).getByRole('heading').click()
  await paste('Bern\r\n')
  await paste('city\tstops\nBern\t4\n')
  await expect(firstCells(page)).toHaveText(['Bern'])
  await expect(fileCard(page)).toContainText('took the place of “orders.csv”')
  await button(page, 'Go back to it').click()
  await expect(firstCells(page)).toHaveText(['Tart'])
  await expect(button(page, 'Go back to it')).toHaveCount(0)
})

test('a list of objects is a related column, whose own questions can be answered', async ({
  page,
}) => {
  const customers = [
    {
      name: 'Ada',
      orders: [
        { total: 5, due: '01/02/2026' },
        { total: 900, due: '01/03/2026' },
      ],
    },
    { name: 'Bo', orders: [{ total: 20, due: '01/04/2026' }] },
    { name: 'Cy', orders: [] },
  ]
  await pick(page, 'customers.json', JSON.stringify(customers))
  await expect(heading(page, 'orders')).toBeDisabled()
  await page.getByLabel('Type of orders').selectOption('Text')
  await expect(heading(page, 'orders')).toBeEnabled()
  await page.getByLabel('Type of orders').selectOption('Related rows')
  await button(page, 'Day first').click()
  await expect(page.getByRole('region', { name: 'Column code' })).toContainText(
    /type: "related".*id: "due".*locale: "en-GB"/,
  )
  await part(page, 'trigger').first().click()
  for (const text of ['orders', 'Total', '>500']) {
    await page.keyboard.type(text)
    await page.keyboard.press('Enter')
  }
  await expect(firstCells(page)).toHaveText(['Ada'])
})

test.describe('a German export', () => {
  const EXPORT = [
    'Beleg;Datum;Betrag;Anzahl;Tag;Stück',
    'A;01.02.2026;2.000,00;1;45000;1-5',
    'B;02.01.2026;999,99;2;45001;4-9',
    'C;25.12.2026;2,00;3;45002;10-20',
  ].join('\n')
  const readings = (page) => part(page, 'reading')
  const chosen = (page) => readings(page).and(page.locator('[aria-pressed=true]'))

  test.beforeEach(({ page }) => pick(page, 'export.csv', EXPORT))

  test('a copied number is the cell’s, and its other reading can be picked', async ({ page }) => {
    await openEditor(page, 'Betrag')
    const field = page.getByRole('textbox', { name: 'Value', exact: true })
    await field.fill('999,99')
    await expect(firstCells(page)).toHaveText(['B'])
    await expect(readings(page)).toHaveCount(0)

    await field.fill('2.000')
    await expect(firstCells(page)).toHaveText(['A'])
    await expect(readings(page)).toHaveText(['2000', '2'])
    await expect(chosen(page)).toHaveText('2000')
    await expectAccessible(page)
    await readings(page).last().click()
    await expect(firstCells(page)).toHaveText(['C'])
    await expect(chosen(page)).toHaveText('2')
    await expect(field).toBeFocused()
    await expect(field).toHaveValue('2.000')
  })

  test('a value that is opened again is not read as thousands', async ({ page }) => {
    await openEditor(page, 'Betrag')
    await page.keyboard.type('2,125..5')
    await page.keyboard.press('Enter')
    await part(page, 'token-value').click()
    await expect(page.getByRole('textbox', { name: 'From' })).toHaveValue('2.1250')
    await page.getByRole('textbox', { name: 'To' }).fill('1000')
    await expect(firstCells(page)).toHaveText(['B'])
  })

  test('a copied date is the cell’s, and its other reading can be picked', async ({ page }) => {
    await openEditor(page, 'Datum')
    await page.getByRole('textbox', { name: 'Date', exact: true }).fill('01.02.2026')
    await expect(firstCells(page)).toHaveText(['A'])
    await expect(readings(page)).toHaveText(['Feb 1, 2026', 'Jan 2, 2026'])
    await readings(page).last().press('Space')
    await expect(firstCells(page)).toHaveText(['B'])
  })

  test('day numbers and ranges are read when they are asked for', async ({ page }) => {
    await page.getByLabel('Type of Tag').selectOption('Date')
    await page.getByLabel('Type of Stück').selectOption('Range')
    await openEditor(page, 'Tag')
    await page.getByRole('textbox', { name: 'Date', exact: true }).fill('2023-03-16')
    await page.keyboard.press('Enter')
    await expect(firstCells(page)).toHaveText(['B'])
    await button(page, 'Clear').click()
    await openEditor(page, 'Stück')
    await page.keyboard.type('5..9')
    await page.keyboard.press('Enter')
    await expect(firstCells(page)).toHaveText(['A', 'B'])
  })
})
