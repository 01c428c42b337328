import { users } from './actors'
import { button, expect, expectAccessible, openFixture, openStory, part, test } from './support'

const query = (page) => page.getByTestId('query')
const section = (page, column) => part(page, 'section').and(page.locator(`[data-column=${column}]`))
const PANEL = { columns: ['due', 'status', 'points', 'part'].map((id) => ({ id })) }

for (const { name, create, device } of users) {
  test.describe(name, () => {
    test.use(device)

    test('a header, a cell, the search and the way out of no results', async ({ page }) => {
      await openStory(page, 'examples--wildlife-strikes', '&filters=cost:>1000000')
      const user = create(page)
      const inUrl = page.getByRole('region', { name: 'In the URL' }).locator('pre')
      const header = part(page, 'column-trigger').nth(1)
      await user.press(header)
      await user.choose('Dusk')
      await user.choose('Night')
      await expectAccessible(page)
      await user.close()
      await expect(header).toHaveAccessibleName(/Now: Time of day is any of Dusk, Night$/)

      const cell = page.locator('[data-filterbar=cell-trigger][data-column=time]').first()
      await user.press(cell)
      await expectAccessible(page)
      await user.choose('Exclude Night')
      await expect(inUrl).toHaveText('?filters=cost:>1000000 time:Dusk')
      await expect(cell).toBeFocused()

      await user.fill(page.getByRole('searchbox'), 'GOOS honolulu')
      await expect(part(page, 'no-results-hint')).toHaveText(
        'Without Any text contains “honolulu”: 1 result',
      )
      await expectAccessible(page)
      await user.press(button(page, 'Remove this filter'))
      await expect(part(page, 'mark')).toHaveText(['goos'])
      await expect(page.getByRole('searchbox')).toHaveValue('GOOS')
      await expectAccessible(page, '.grid')
    })

    test('a panel’s options, search, slider and sections', async ({ page }) => {
      await openFixture(page, { panel: PANEL, container: 'form', echoDelay: 50 })
      const user = create(page)
      await user.press(page.getByRole('checkbox', { name: 'Doing' }))
      await user.select(section(page, 'points').getByRole('combobox'), 'is less than')
      await user.slideToEnd(section(page, 'points').getByRole('slider'))
      await expect(query(page)).toHaveText(/^status:doing points:<1\d/)
      await user.press(button(page, 'Clear Points'))
      await user.fill(page.getByRole('searchbox', { name: 'Search: Part' }), 'Part 5')
      await user.press(page.getByRole('checkbox', { name: /^Part 5 / }))
      await expect(query(page)).toHaveText('status:doing part:p5')
      await expectAccessible(page)
      await user.press(button(section(page, 'status'), 'Status'))
      await expect(part(page, 'section-summary')).toHaveText('Status is Doing')
      await expect(button(page, 'Submitted 0 times')).toBeVisible()
    })
  })
}

for (const locale of ['en', 'ar']) {
  test(`the timeline is dragged across, and stepped by its thumbs (${locale})`, async ({
    page,
  }) => {
    await openFixture(page, { panel: PANEL, bar: { locale, messages: {} } })
    const { x, y, width } = await part(section(page, 'due'), 'histogram').boundingBox()
    // There are eight days, from March 8.
    const at = (day) => x + (width * (locale === 'ar' ? 15.5 - day : day - 7.5)) / 8
    await page.mouse.move(at(13), y + 10)
    await page.mouse.down()
    await page.mouse.move(at(10), y + 10)
    await expect(section(page, 'due').locator('[data-chosen]')).toHaveCount(4)
    await expect(query(page)).toHaveText('')
    await page.mouse.up()
    await expect(query(page)).toHaveText('due:2026-03-10..2026-03-13')
    await section(page, 'due')
      .getByRole('slider')
      .last()
      .press(locale === 'ar' ? 'ArrowLeft' : 'ArrowRight')
    await expect(query(page)).toHaveText('due:2026-03-10..2026-03-14')
    await expectAccessible(page)
  })
}

test('a finger drags across the timeline', async ({ browser }) => {
  const page = await browser.newPage({ viewport: { width: 375, height: 740 }, hasTouch: true })
  await openFixture(page, { panel: PANEL })
  const { x, y, width } = await part(section(page, 'due'), 'histogram').boundingBox()
  const devtools = await page.context().newCDPSession(page)
  const touch = (type, ...bins) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: bins.map((bin) => ({ x: x + (width * (bin + 0.5)) / 8, y: y + 20 })),
    })
  await touch('touchStart', 1)
  for (const bin of [2, 3]) await touch('touchMove', bin)
  await touch('touchEnd')
  await expect(query(page)).toHaveText('due:2026-03-09..2026-03-11')
  await page.close()
})

test('every part of the panel passes axe, open and closed', async ({ page }) => {
  const query = 'status:todo points:1 due:2026-03-05 (title:a OR title:b)'
  for (const [hook, forDates] of [
    [{}, '[data-filterbar=slider-area]'],
    [{ data: [] }, '[data-filterbar=calendar]'],
  ]) {
    await openFixture(page, { panel: {}, query, hook })
    const panel = part(page, 'panel')
    await expect(panel.locator(`[data-column=due] ${forDates}`)).toBeVisible()
    await expect(part(panel, 'token')).toHaveCount(1)
    await button(panel, 'Points').click()
    await expect(part(panel.locator('[data-column=points]'), 'section-body')).toHaveText(
      'Points is 1',
    )
    await expectAccessible(page, '[data-filterbar=panel]')
  }
})

test('an edit in the bar shows in an unstyled panel, whose typed text it replaces', async ({
  page,
}) => {
  await openFixture(page, { panel: PANEL, unstyled: true })
  const from = section(page, 'points').getByRole('textbox', { name: 'From' })
  await from.pressSequentially('2.50')
  await expect(query(page)).toHaveText('points:>=2.5')
  await expect(from).toHaveValue('2.50')
  await part(page, 'token-remove').click()
  await expect(from).toHaveValue('')
  await page.evaluate(() => window.app.actions.addFilterValue('part', ['p9000']))
  await expect(page.getByRole('checkbox', { name: 'Part 9000' })).toBeChecked()
})
