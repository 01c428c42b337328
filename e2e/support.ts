import { readFileSync } from 'node:fs'
import { test as base, expect } from '@playwright/test'

export { expect }

/** Every test fails on an error or a warning in the page. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => {
      const isFault =
        ['error', 'warning'].includes(message.type()) &&
        !message.location().url?.endsWith('favicon.ico')
      if (isFault) faults.push(message.text())
    })
    await use(page)
    expect(faults).toEqual([])
  },
})

export async function openStory(page, id, search = '') {
  await page.goto(`/iframe.html?id=${id}${search}`)
  await expect(page.locator('main.page')).toBeVisible({ timeout: 60_000 })
}

export const fixtureUrl = (settings, search = '') =>
  `/fixtures/index.html?settings=${encodeURIComponent(JSON.stringify(settings))}${search}`

export async function openFixture(page, settings = {}, search = '') {
  await page.goto(fixtureUrl(settings, search))
  await expect(page.getByTestId('rows').first()).toBeAttached()
}

export const part = (scope, name) => scope.locator(`[data-filterbar="${name}"]`)
export const button = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' })
export const option = (scope, name) =>
  scope.getByRole('option', { name }).and(scope.locator('[data-filterbar]'))

/** Opens a column's editor from the menu. */
export async function openEditor(page, column) {
  await part(page, 'trigger').first().click()
  await page.keyboard.type(column)
  await page.keyboard.press('Enter')
  const outsidePanel = page.locator(':not([data-filterbar=panel] *)')
  await expect(part(page, 'page-title').and(outsidePanel)).toHaveText(column)
  await expect(part(page, 'editor').locator(':focus')).toHaveCount(1)
}

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8')
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']

/** WCAG 2.2 AA in light; in dark, the rules that depend on colour. By default, of our components. */
export async function expectAccessible(page, scope = '[data-filterbar-root]') {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};0`)
  const rulesByScheme = { dark: ['color-contrast', 'link-in-text-block'], light: WCAG }
  // Firefox runs Chromium's flows again, and the themes' tests measure its dark colours.
  if (page.context().browser().browserType().name() === 'firefox') delete rulesByScheme.dark
  for (const [scheme, runOnly] of Object.entries(rulesByScheme)) {
    const violations = await page.evaluate(
      async (given) => {
        document.documentElement.style.colorScheme = given.scheme
        await Promise.allSettled(document.getAnimations().map((animation) => animation.finished))
        const results = await window.axe.run(given.scope, {
          runOnly: given.runOnly,
          resultTypes: ['violations'],
        })
        if (results.passes.length === 0) throw new Error('axe checked nothing.')
        return results.violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
        )
      },
      { scheme, runOnly, scope },
    )
    expect(violations, scheme).toEqual([])
  }
}
