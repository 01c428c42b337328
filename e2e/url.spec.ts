import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openFixture,
  option,
  part,
  test,
} from './support'

const inUrl = { urlKeys: ['filters'] }
const parameter =
  (page, key = 'filters') =>
  () =>
    new URL(page.url()).searchParams.get(key)

test('reload, back and forward work, and no filters means no parameter', async ({ page }) => {
  await openFixture(page, inUrl)
  await openEditor(page, 'Status')
  await option(page, 'To do').click()
  await expect.poll(parameter(page)).toBe('status:todo')
  await option(page, 'Doing').click()
  await expect(page).toHaveURL(/&filters=status:todo,doing$/)
  await page.reload()
  await expect(part(page, 'token-value')).toHaveText('To do, Doing')
  await page.goBack()
  await expect(part(page, 'token-value')).toHaveText('To do')
  await page.goForward()
  await expect(part(page, 'token-value')).toHaveText('To do, Doing')
  await button(page, 'Clear').click()
  await expect.poll(parameter(page)).toBeNull()
})

test('two tables use two keys', async ({ page }) => {
  await openFixture(page, { urlKeys: ['a', 'b'] }, '&a=status:todo&b=points:0')
  await expect(page.getByTestId('query')).toHaveText(['status:todo', 'points:0'])
  await button(page, 'Clear').first().click()
  await expect.poll(parameter(page, 'a')).toBeNull()
  expect(parameter(page, 'b')()).toBe('points:0')
})

test('a stale link applies its valid part, says what was left out, and stays until an edit', async ({
  page,
}) => {
  await openFixture(page, inUrl, '&filters=stauts:todo+points:0')
  await expect(page.getByRole('alert')).toHaveText(
    'Part of the filter was left out. Unknown column "stauts". Did you mean "status"?',
  )
  await expect(page.getByTestId('rows')).toHaveText('a,b')
  await expectAccessible(page)
  await openEditor(page, 'Status')
  expect(parameter(page)()).toBe('stauts:todo points:0')
  await option(page, 'Done').click()
  await expect.poll(parameter(page)).toBe('points:0 status:done')
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('a link that was cut off says so in the locale, and the notice can be dismissed', async ({
  page,
}) => {
  await openFixture(page, { ...inUrl, bar: { locale: 'de' } }, '&filters=(status:todo+OR+poi')
  await expect(page.getByRole('alert')).toContainText('Klammer')
  await page.getByRole('alert').getByRole('button').click()
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('a new empty condition or group stays on screen', async ({ page }) => {
  await page.clock.install()
  await openFixture(page, inUrl)
  await page.evaluate(() => {
    window.app.actions.add({ columnId: 'title' })
    window.app.actions.add({ or: [] })
    window.app.actions.addFilterValue('status', ['todo'])
  })
  await expect.poll(parameter(page)).toBe('status:todo')
  await page.clock.fastForward(10_000)
  await expect(part(page, 'token-value')).toHaveText(['Choose…', 'Empty group', 'To do'])
})

test('awkward values show, match and reload unchanged', async ({ page }) => {
  for (const value of ['27" screen', 'a\\b]', 'a,b', 'a%2Cb', 'C++', 'x&y#z', '東京', '<b>x</b>']) {
    await openFixture(page, inUrl)
    for (const column of ['Title', 'Tag']) {
      await openEditor(page, column)
      await page.keyboard.insertText(value)
      await page.keyboard.press('Enter')
    }
    await expect.poll(parameter(page)).toContain('tag:')
    await page.reload()
    await expect(part(page, 'token-value')).toHaveText([value, value])
    await expect(page.getByTestId('rows')).toHaveText(value)
  }
})
