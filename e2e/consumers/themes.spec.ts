import type { Browser, Page } from '@playwright/test'
import { firefoxOptions } from '../../scripts/find-browser.js'
import { button, expect, option, part } from '../support'
import { testOnViteApp } from './apps'
import { colorfulness, contrast, type Paint, paintOf, paintsOf } from './colors'
import { HOSTS, ODD_HOSTS, type ThemeHost } from './theme-hosts'

const test = testOnViteApp('themes')

// One worker runs them all, so the app is installed once.
test.describe.configure({ mode: 'default' })

const everything = (page: Page) => page.locator('[data-filterbar-root], [data-filterbar-root] *')

async function open(page: Page, site: string, host: ThemeHost): Promise<void> {
  await page.emulateMedia({ colorScheme: host.prefersDark ? 'dark' : 'light' })
  await page.goto(`${site}/?host=${encodeURIComponent(JSON.stringify(host))}`)
  await expect(part(page, 'builder-row')).toHaveCount(5)
}

async function openToken(page: Page, column: string): Promise<void> {
  await part(page.locator(`[data-column=${column}]`), 'token-value')
    .first()
    .click()
}

/** Leaves a list open, and an edit to apply. */
async function tickOption(page: Page): Promise<void> {
  await openToken(page, 'status')
  await option(page, /doing/).click()
  await button(page, 'Apply').first().waitFor()
}

/** Between them, these show the colours that the stylesheet has. */
const SCENES: Record<string, (page: Page) => Promise<void>> = {
  async menu(page) {
    await part(page, 'trigger').first().click()
    await page.keyboard.type('d')
    await option(page, /dropped/).waitFor()
  },
  async calendar(page) {
    await openToken(page, 'due')
    await button(page, /March 12, 2026/).waitFor()
  },
  async slider(page) {
    await openToken(page, 'points')
    await part(page, 'slider').waitFor()
  },
  async views(page) {
    await part(page, 'views-trigger').click()
    await page.keyboard.type('Mine')
    await page.keyboard.press('Enter')
    await button(page, /^Delete/).click()
  },
  async search(page) {
    await part(page, 'search-input').fill('points:many OR status:todo')
    await page.keyboard.press('Enter')
    await expect(part(page, 'error').first()).not.toBeEmpty()
  },
}

/** The colours of every element, in each scene. */
async function tour(page: Page): Promise<Paint[]> {
  const paints: Paint[] = []
  for (const show of Object.values(SCENES)) {
    await show(page)
    await page.mouse.move(0, 0)
    paints.push(...(await paintsOf(everything(page))))
    await page.keyboard.press('Escape')
  }
  await page.evaluate(() => localStorage.clear())
  return paints
}

async function expectAtHome(page: Page, { takes = {}, radius = 6 }: ThemeHost): Promise<void> {
  await tickOption(page)
  const trigger = await paintOf(part(page, 'trigger'))
  const popover = await paintOf(part(page, 'popover'))
  const highlighted = await paintOf(page.locator('[data-highlighted]'))
  const apply = await paintOf(part(page, 'apply'))
  expect({
    background: trigger.background,
    text: trigger.text,
    border: trigger.border,
    popover: popover.background,
    hover: highlighted.background,
    accent: apply.background,
  }).toMatchObject(takes)
  await expect(part(page, 'trigger').first()).toHaveCSS('border-top-left-radius', `${radius}px`)

  expect(contrast(trigger.background, trigger.behind), 'the button on the page').toBeLessThan(1.3)
  expect(contrast(popover.background, trigger.behind), 'the popover on the page').toBeLessThan(1.3)
  for (const { name, border, background } of [trigger, popover]) {
    expect(border, name).toBeDefined()
    expect(contrast(border, background), `the border of ${name}`).toBeGreaterThan(1.15)
    expect(contrast(border, background), `the border of ${name}`).toBeLessThan(2)
  }
  expect(contrast(highlighted.background, popover.background), 'the highlight').toBeGreaterThan(
    1.05,
  )
  expect(colorfulness(highlighted.background), 'the highlight').toBeLessThan(30)
  const faint = (await paintsOf(everything(page))).filter(isFaint)
  expect(faint).toEqual([])

  // An opaque popover looks the same over any page.
  await page.evaluate(() => document.getElementById('root').style.setProperty('background', 'red'))
  expect((await paintOf(part(page, 'popover'))).background).toEqual(popover.background)
  await page.evaluate(() => document.getElementById('root').style.removeProperty('background'))
}

function isFaint({ hasText, text, background }: Paint): boolean {
  return hasText && contrast(text, background) < 4.5
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`Themes: ${name}`, async ({ page, site }) => {
    await open(page, site, host)
    await expectAtHome(page, host)
    await page.keyboard.press('Escape')
    expect((await tour(page)).filter(isFaint)).toEqual([])
  })
}

for (const [name, host] of Object.entries(ODD_HOSTS)) {
  test(`Themes: ${name}`, async ({ page, site }) => {
    await open(page, site, host)
    await expectAtHome(page, host)
  })
}

test('Themes: a dark page looks the same with and without a color-scheme', async ({
  page,
  site,
}) => {
  await open(page, site, HOSTS['MUI, dark, with enableColorScheme'])
  const withScheme = await tour(page)
  await open(page, site, HOSTS['MUI, dark'])
  expect(await tour(page)).toEqual(withScheme)
})

test('Themes: a pale --filterbar-muted changes nothing but muted text', async ({ page, site }) => {
  const surfaces = (paints: Paint[]) =>
    paints.map(({ name, background, border }) => ({ name, background, border }))
  await open(page, site, {})
  const usual = await tour(page)
  await open(page, site, { style: { '--filterbar-muted': '#bbb' } })
  expect(surfaces(await tour(page))).toEqual(surfaces(usual))
})

test('Themes: the text suits a --filterbar-background that is set by itself', async ({
  page,
  site,
}) => {
  for (const [mode, background] of [
    ['dark', 'white'],
    ['dark', 'transparent'],
    ['light', '#202020'],
    ['light', 'rgb(0 0 0 / 5%)'],
  ] as const) {
    await open(page, site, { mui: { mode }, style: { '--filterbar-background': background } })
    expect(isFaint(await paintOf(part(page, 'trigger'))), `${background} on ${mode}`).toBe(false)
  }
})

for (const name of ['MUI, light', 'MUI, dark']) {
  test(`Themes: the focus ring shows on every button, in ${name}`, async ({ page, site }) => {
    await open(page, site, HOSTS[name])
    await tickOption(page)
    await page.keyboard.press('Escape')
    for (const control of ['trigger', 'preset', 'token-operator', 'apply']) {
      await part(page, control).first().focus()
      const { outline, behind } = await paintOf(part(page, control))
      expect(contrast(outline, behind), control).toBeGreaterThan(3)
    }
  })
}

test('Themes: in Tailwind’s components layer, utilities win and nothing else changes', async ({
  page,
  site,
}) => {
  // Bare HSL is read through the @property rules.
  const { style, radius } = HOSTS['older shadcn, dark']
  async function lookWith(stylesheet: ThemeHost['stylesheet']) {
    await open(page, site, { stylesheet, style })
    const paints = await tour(page)
    const boxes = await everything(page).evaluateAll((all) =>
      all.map((element) => element.getBoundingClientRect().toJSON()),
    )
    const styled = await part(page, 'trigger')
      .first()
      .evaluate((trigger) => {
        trigger.className = 'rounded-none px-6'
        const { borderTopLeftRadius, paddingLeft } = getComputedStyle(trigger)
        return [borderTopLeftRadius, paddingLeft]
      })
    return { paints, boxes, styled }
  }
  const unlayered = await lookWith('tailwind')
  expect(unlayered.styled).toEqual([`${radius}px`, '9px'])
  expect(await lookWith('tailwind-layer')).toEqual({ ...unlayered, styled: ['0px', '24px'] })

  await page.setViewportSize({ width: 375, height: 700 })
  await part(page, 'trigger').first().click()
  await expect(part(page, 'sheet-done')).toBeVisible()
  await expect(part(page, 'popover')).toHaveCSS('width', '375px')
})

const IN_FIREFOX = [
  'create-vite, dark',
  'MUI, dark',
  'daisyUI, light',
  'shadcn, light',
  'older shadcn, dark',
  'a dark page around a shadow root',
  'our names with other meanings',
]

test('Themes: a host of each kind, in Firefox', async ({ playwright, site }) => {
  const options = firefoxOptions()
  test.skip(!options, 'Firefox is not installed.')
  const browser: Browser = await playwright.firefox.launch({ ...options, args: [] })
  try {
    const page = await browser.newPage()
    for (const name of IN_FIREFOX) {
      const host = HOSTS[name] ?? ODD_HOSTS[name]
      await test.step(name, async () => {
        await open(page, site, host)
        await expectAtHome(page, host)
      })
    }
  } finally {
    await browser.close()
  }
})
