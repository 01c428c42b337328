import {
  button,
  expect,
  expectAccessible,
  fixtureUrl,
  openEditor,
  openFixture,
  option,
  part,
  test,
} from './support'

for (const container of ['radix', 'native']) {
  test(`in a ${container} modal the list scrolls, and Escape closes only the popover`, async ({
    page,
  }) => {
    await openFixture(page, { container })
    await openEditor(page, 'Part')
    await option(page, /^Part 8 /).hover()
    await page.mouse.wheel(0, 600)
    await expect
      .poll(() => part(page, 'list').evaluate((list) => list.scrollTop))
      .toBeGreaterThan(300)
    await page.keyboard.press('Escape')
    await expect(part(page, 'popover')).toHaveCount(0)
    await expect(button(page, 'Filter')).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(page.getByRole('dialog', { name: 'Modal' })).toBeHidden()
  })
}

test('inside a form nothing submits', async ({ page }) => {
  await openFixture(page, { container: 'form', extras: true })
  for (const [column, text] of [
    ['Title', 'a'],
    ['Points', '5'],
    ['Due', 'today'],
    ['Status', 'no such status'],
  ]) {
    await openEditor(page, column)
    await page.keyboard.type(text)
    await page.keyboard.press('Enter')
  }
  await page.keyboard.press('Escape')
  await part(page, 'search-input').press('Enter')
  await button(page, 'Views').click()
  await page.keyboard.type('Mine')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Escape')
  await part(page, 'token-value').last().click()
  await button(page, 'Next month').click()
  await expect(page.locator('form button:not([type=button])')).toHaveText(['Submitted 0 times'])
  await expect(page.getByTestId('query')).toHaveText('title:a points:5 due:today')
})

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true })

  test('six tokens do not scroll the page sideways, and the keyboard closes nothing', async ({
    page,
  }) => {
    const query = `title:${'long'.repeat(20)} status:todo,done points:<=1234567 due:2025-12-03..2026-03-09 created:>=2026-03-10T09:30 (tag:C++ OR tag:東京 OR title:abcdefghij)`
    await openFixture(page, { query })
    await page.addStyleTag({ content: 'p { display: none }' })
    await expect(part(page, 'token')).toHaveCount(6)
    await button(page, '6 filters').tap()
    await part(page, 'token-value').first().tap()
    await page.setViewportSize({ width: 320, height: 300 })
    await page.keyboard.type('x')
    await expect(part(page, 'input')).toBeFocused()
    await expect(part(page, 'popover')).toBeInViewport({ ratio: 1 })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  })
})

test.describe('time zones', () => {
  for (const timezoneId of ['America/Sao_Paulo', 'Asia/Tehran']) {
    test.describe(timezoneId, () => {
      test.use({ timezoneId })

      // On both of these days the clocks skipped midnight there.
      const [day, name] = timezoneId.startsWith('Asia')
        ? ['2018-03-22', 'March 22, 2018']
        : ['2018-11-04', 'November 4, 2018']
      test('a picked day is that day in the token, the JSON, and in Los Angeles', async ({
        page,
        browser,
      }) => {
        await openFixture(page, { urlKeys: ['filters'] })
        await openEditor(page, 'Due')
        await page.getByRole('combobox', { name: 'Year' }).selectOption('2018')
        await page
          .getByRole('combobox', { name: 'Month' })
          .selectOption({ label: name.split(' ')[0] })
        await button(page, new RegExp(name)).click()
        await expect(page).toHaveURL(new RegExp(`filters=due:${day}$`))
        const away = await browser.newPage({ timezoneId: 'America/Los_Angeles' })
        await away.goto(page.url())
        for (const tab of [page, away]) {
          await expect(part(tab, 'token-value')).toHaveText(name.replace(/(?<=^...)\w*/, ''))
          await expect(tab.getByTestId('json')).toContainText(`"values":["${day}"]`)
        }
        await away.close()
      })
    })
  }

  test.describe('Los Angeles', () => {
    test.use({ timezoneId: 'America/Los_Angeles', locale: 'ar-EG' })

    test('"today" moves on at midnight in an open tab', async ({ page }) => {
      await page.clock.install({ time: new Date('2026-03-10T23:00:00-07:00') })
      await openFixture(page, { query: 'due:today' })
      await expect(page.getByTestId('rows')).toHaveText('a,b')
      await page.clock.fastForward('01:00:00')
      await expect(page.getByTestId('rows')).toHaveText('a%2Cb')
    })

    test('a page rendered in Tokyo hydrates without a mismatch, then takes the local zone', async ({
      page,
      request,
    }) => {
      expect(await (await request.get('/fixtures/hydrated.html')).text()).toContain(
        '<p data-testid="rows">8</p>',
      )
      await page.goto('/fixtures/hydrated.html')
      await expect(page.getByTestId('rows')).toHaveText('4')
      await expect(part(part(page, 'bar'), 'token-value').last()).toContainText('7:30')
    })
  })
})

test('nothing needs a secure context', async ({ page, baseURL }) => {
  // Every request to this name is answered from the test's own server.
  await page.route('http://plain.test/**', async (route) => {
    await route.fulfill({
      response: await route.fetch({
        url: route.request().url().replace('http://plain.test', baseURL),
      }),
    })
  })
  await page.goto(`http://plain.test${fixtureUrl({ extras: true })}`)
  expect(await page.evaluate(() => window.isSecureContext)).toBe(false)
  await openEditor(page, 'Status')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Escape')
  await button(page, 'Views').click()
  await page.keyboard.type('Mine')
  await page.keyboard.press('Enter')
  await expect(part(page, 'views-trigger')).toHaveText('Mine')
})

test('without the stylesheet every part still works', async ({ page }) => {
  await openFixture(page, { unstyled: true })
  await openEditor(page, 'Part')
  await page.keyboard.press('End')
  await expect(page.locator('[data-highlighted]')).toBeInViewport()
  await page.keyboard.press('Enter')
  await page.keyboard.press('Escape')
  await expect(page.locator('[data-filterbar=token][data-column=part]')).toHaveAccessibleName(
    'Part is Part 9999',
  )
})

test('the calendar and the slider load on demand', async ({ page }) => {
  const loaded = []
  page.on('request', (request) =>
    loaded.push(...(request.url().match(/calendar|number-slider/) ?? [])),
  )
  await openFixture(page)
  await openEditor(page, 'Points')
  await expect(page.getByRole('slider')).toBeVisible()
  expect(loaded).toEqual(['number-slider'])
  await page.keyboard.press('Escape')
  await openEditor(page, 'Due')
  await expect(page.getByRole('grid')).toBeVisible()
  expect(loaded).toEqual(['number-slider', 'calendar'])
})

test('forced colours show the highlight, and reduced motion has no animation', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' })
  await openFixture(page, { query: 'status:todo' })
  await button(page, 'Filter').click()
  await expect(page.locator('[data-highlighted]')).toHaveCSS('outline-style', 'solid')
  await expect(part(page, 'popover')).toHaveCSS('animation-name', 'none')
  await expectAccessible(page)
})

for (const dir of ['ltr', 'rtl']) {
  test(`the slider takes keys, a press on its track and a drag past its other thumb, ${dir}`, async ({
    page,
  }) => {
    await openFixture(page, { query: 'points:0..5', bar: { dir } })
    await part(page, 'token-value').click()
    const [lower, upper] = [0, 1].map((index) => page.getByRole('slider').nth(index))
    const query = page.getByTestId('query')
    await upper.press(dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight')
    await upper.press('ArrowUp')
    await expect(query).toHaveText('points:0..5.4')
    await lower.press('PageDown')
    await expect(query).toHaveText('points:-2..5.4')
    await lower.press('End')
    await expect(query).toHaveText('points:5.4..12.6')
    await expect(upper).toBeFocused()

    const { x, y, width, height } = await part(page, 'slider').boundingBox()
    const [start, end] = dir === 'rtl' ? [x + width - 1, x] : [x + 1, x + width]
    await page.mouse.click(start, y + height / 2)
    await expect(query).toHaveText('points:-5..12.6')
    await upper.press('Shift+ArrowDown')
    await lower.hover()
    await page.mouse.down()
    await page.mouse.move(end + Math.sign(end - start) * 20, y, { steps: 5 })
    await page.mouse.up()
    await expect(query).toHaveText('points:10.6..12.6')
  })
}
