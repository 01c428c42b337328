import { button, expect, openEditor, openFixture, option, part, test } from './support'

const openInShadow = (page, settings = {}) => openFixture(page, { inShadowRoot: true, ...settings })

test('removing a token moves focus to its neighbour, then to the button', async ({ page }) => {
  await openInShadow(page, { query: 'title:a status:todo points:5' })
  await part(page, 'token-remove').first().press('Enter')
  await expect(button(page, /^Remove filter: Status/)).toBeFocused()
  await page.evaluate(() => window.app.actions.removeFilter('status'))
  await expect(button(page, /^Remove filter: Points/)).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Filter')).toBeFocused()
})

test('the builder gives focus back to the token that opened it', async ({ page }) => {
  await openInShadow(page, { query: 'points:5 (title:a OR status:todo)' })
  const opener = part(page.locator('[data-type=group]'), 'token-value')
  await opener.press('Enter')
  await expect(part(page, 'builder').locator(':focus')).toHaveCount(1)
  await page.keyboard.press('Escape')
  await expect(opener).toBeFocused()
})

// A key can come after React has shown the builder, and before it has run the builder's effects.
test('so it does after an Escape in its very first moment', async ({ page }) => {
  await openInShadow(page, { query: 'points:5 (title:a OR status:todo)' })
  await page.evaluate(() => {
    document.querySelector('main').shadowRoot.addEventListener('focusin', ({ target }) => {
      if (window.hasEscaped || !target.closest('[data-filterbar=builder]')) return
      window.hasEscaped = true
      const key = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, composed: true })
      queueMicrotask(() => target.dispatchEvent(key))
    })
  })
  const opener = part(page.locator('[data-type=group]'), 'token-value')
  await opener.press('Enter')
  await page.waitForFunction(() => window.hasEscaped)
  await expect(part(page, 'popover')).toHaveCount(0)
  await expect(opener).toBeFocused()
})

test('Tab stays in a popover, and commits what was typed', async ({ page }) => {
  await openInShadow(page, { bar: { debounce: 600_000 } })
  await openEditor(page, 'Points')
  await expect(page.getByRole('slider')).toBeVisible()
  await page.keyboard.type('5')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('slider')).toBeFocused()
  await page.keyboard.press('Home')
  await page.keyboard.press('Tab')
  await expect(part(page, 'popover').getByRole('button').first()).toBeFocused()
  await expect(page.getByTestId('query')).toHaveText('points:-5')
  await page.keyboard.press('Shift+Tab')
  await expect(page.getByRole('slider')).toBeFocused()
})

test('a popover closes on its own button, and on a click elsewhere', async ({ page }) => {
  await openInShadow(page)
  for (const closer of [button(page, 'Filter'), page.getByTestId('changes')]) {
    await button(page, 'Filter').click()
    await option(page, 'Status').click()
    await expect(part(page, 'page-title')).toHaveText('Status')
    await closer.click()
    await expect(part(page, 'popover')).toHaveCount(0)
  }
})

test('suggestions outlast a click in the search box, and follow the arrows', async ({ page }) => {
  await openInShadow(page, { extras: true })
  await part(page, 'search-input').fill('part:')
  await expect(option(page, /^Part 1\b/)).toBeVisible()
  await part(page, 'search-input').click()
  await page.keyboard.press('ArrowUp')
  await expect(page.locator('[data-highlighted]')).toContainText('is not empty')
  await expect(page.locator('[data-highlighted]')).toBeInViewport()
})

test('a condition is dragged in the builder', async ({ page }) => {
  await openInShadow(page, { query: 'points:5 (title:a OR status:todo)' })
  await part(page.locator('[data-type=group]'), 'token-value').click()
  const rows = part(page, 'builder-row')
  await part(rows.last(), 'builder-handle').dragTo(rows.first(), {
    targetPosition: { x: 40, y: 3 },
  })
  await expect(page.getByTestId('query')).toHaveText(/^status:todo points:5 /)
})
