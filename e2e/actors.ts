import { expect, option } from './support'

const MAX_TAB_STOPS = 90

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)

/** Someone with no pointer. Whatever a flow asks for must be reachable by Tab and the arrow keys. */
export function keyboardUser(page) {
  async function reach(locator) {
    await expect(locator).toBeVisible()
    const isBehind = await locator.evaluate((element) =>
      Boolean(element.compareDocumentPosition(document.activeElement) & 4),
    )
    for (let stop = 0; stop < MAX_TAB_STOPS && !(await hasFocus(locator)); stop++) {
      await page.keyboard.press(isBehind ? 'Shift+Tab' : 'Tab')
    }
    await expect(locator).toBeFocused()
  }

  async function arrowTo(locator, isThere, key) {
    await expect(locator).toBeAttached()
    for (let step = 0; step < 40 && !(await isThere()); step++) await page.keyboard.press(key)
    expect(await isThere()).toBe(true)
  }

  return {
    async press(locator) {
      await reach(locator)
      await page.keyboard.press('Enter')
    },
    async choose(name) {
      const row = option(page, name).first()
      if (await page.locator('[data-filterbar=list-search]').count())
        await page.keyboard.press('Home')
      await arrowTo(
        row,
        async () => (await row.getAttribute('data-highlighted')) !== null,
        'ArrowDown',
      )
      await page.keyboard.press('Enter')
    },
    async fill(locator, text) {
      await reach(locator)
      await page.keyboard.press('ControlOrMeta+a')
      await page.keyboard.type(text)
    },
    async select(locator, label) {
      await reach(locator)
      await page.keyboard.press('Home')
      await arrowTo(
        locator,
        () =>
          locator.evaluate((select, wanted) => select.selectedOptions[0].label === wanted, label),
        'ArrowDown',
      )
    },
    async pickDay(locator) {
      await reach(page.locator('.filterbar-day-button[tabindex="0"]'))
      const isBehind = await locator.evaluate((element) =>
        Boolean(element.compareDocumentPosition(document.activeElement) & 4),
      )
      await arrowTo(locator, () => hasFocus(locator), isBehind ? 'ArrowLeft' : 'ArrowRight')
      await page.keyboard.press('Enter')
    },
    async slideToEnd(thumb) {
      await reach(thumb)
      await page.keyboard.press('End')
    },
    async moveDown(handle) {
      await reach(handle)
      await page.keyboard.press('Alt+ArrowDown')
    },
    close: () => page.keyboard.press('Escape'),
  }
}

/** Someone with a finger and an on-screen keyboard. */
export function touchUser(page) {
  // Playwright's tap does nothing in a stock Firefox, so there a click stands in for it.
  const canTap = page.context().browser().browserType().name() === 'chromium'
  const tap = (locator, options) => (canTap ? locator.tap(options) : locator.click(options))
  async function press(locator, options) {
    const folded = page.locator('[data-filterbar=token-count][aria-expanded=false]')
    const hasSheet = (await page.locator('[data-filterbar=popover]').count()) > 0
    if (!hasSheet && (await folded.count())) await tap(folded.first())
    await tap(locator, options)
  }
  return {
    press,
    pickDay: press,
    choose: (name) => press(option(page, name).first()),
    async fill(locator, text) {
      await press(locator)
      await locator.selectText()
      await page.keyboard.type(text)
    },
    select: (locator, label) => locator.selectOption({ label }),
    async slideToEnd(thumb) {
      const slider = thumb.locator('xpath=ancestor::*[@data-filterbar="slider"]')
      const { width, height } = await slider.boundingBox()
      await press(slider, { position: { x: width - 0.6, y: height / 2 } })
    },
    async moveDown(handle) {
      await press(handle)
      await press(option(page, 'Move down'))
    },
    async close() {
      // A popover starts listening for taps outside it in the task after it opens.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
      await (canTap ? page.touchscreen.tap(3, 3) : page.mouse.click(3, 3))
    },
  }
}

export const users = [
  { name: 'by keyboard alone', create: keyboardUser, device: {} },
  {
    name: 'by touch at 375 px',
    create: touchUser,
    device: { viewport: { width: 375, height: 740 }, hasTouch: true },
  },
]
