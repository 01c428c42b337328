import { button, expect, openEditor, openFixture, option, part, test } from './support'

const hook = { flat: true }
const query = (page) => page.getByTestId('query')

test('the bar offers one condition for each column, and no groups', async ({ page }) => {
  const presets = [
    { label: 'Big', filters: [{ columnId: 'points', operator: 'is greater than', values: [9] }] },
  ]
  await openFixture(page, { hook, bar: { presets }, query: 'status:todo points:0' })
  await expect(part(page, 'token')).toHaveCount(2)
  await expect(part(page, 'match')).toHaveCount(0)
  await button(page, 'Filter').click()
  await expect(option(page, 'Points')).toBeVisible()
  await expect(option(page, 'Advanced filter')).toHaveCount(0)
  await page.keyboard.type('points:1 or status:done')
  await expect(page.getByRole('dialog')).toContainText('Groups, "or"')
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('points < 3')
  await option(page, 'Points is less than 3').click()
  await expect(query(page)).toHaveText('status:todo points:<3')
  await button(page, 'Big').click()
  await expect(query(page)).toHaveText('status:todo points:>9')

  await openEditor(page, 'Status')
  await expect(part(page, 'page-footer')).toHaveCount(0)
  await option(page, /Empty/i).click()
  await expect(query(page)).toHaveText('status:empty() points:>9')
  await option(page, 'Done').click()
  await expect(query(page)).toHaveText('status:done points:>9')
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('the search box refuses what goes further, and keeps the filters', async ({ page }) => {
  await openFixture(page, { hook, extras: true, query: 'status:todo' })
  for (const [text, message] of [
    ['points:>1 points:<9', 'Points can have only one condition here.'],
    ['points:1 or title:a', 'Groups, "or"'],
    ['screen', 'Name a column.'],
  ]) {
    await part(page, 'search-input').fill(text)
    await page.keyboard.press('Enter')
    await expect(page.getByText(message)).toBeVisible()
    await expect(query(page)).toHaveText('status:todo')
  }
})

test('a link that goes further says what was left out, and a faulty condition is replaced', async ({
  page,
}) => {
  await openFixture(page, { hook, urlKeys: ['filters'] }, '&filters=points:>1+points:<9')
  await expect(page.getByRole('alert')).toHaveText(
    'Part of the filter was left out. Points can have only one condition here.',
  )
  await expect(query(page)).toHaveText('points:>1')

  await openFixture(page, { hook, filters: [{ columnId: 'points', values: ['x'] }] })
  await openEditor(page, 'Points')
  await page.keyboard.type('5')
  await expect(query(page)).toHaveText('points:5')
  await expect(part(page, 'token')).toHaveCount(1)
})
