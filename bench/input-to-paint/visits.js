// What a person does on each page. `measure(action, run)` times the input that `run` sends, and
// the lines after it prove that the input did what the action says. Locators run in the page, so
// none is used inside `run`.

export const ACTIONS = {
  open: 'opening the menu',
  key: 'the slowest key of "western"',
  enter: 'Enter on a search result',
  tick: "ticking an option in a column's list",
}

const HOVER_MS = 200
const PRESS_MS = 60
const BETWEEN_KEYS_MS = 120
const SPECIES = 'Western meadowlark'

const shows = (page, selector) => page.locator(selector).first().waitFor()
const lacks = (page, selector) => page.locator(selector).first().waitFor({ state: 'detached' })

/** Finds an element now, and gives a function that moves to it and clicks. */
async function aimAt(page, selector) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox()
  return async () => {
    await page.mouse.move(x + width / 2, y + height / 2)
    await page.waitForTimeout(HOVER_MS)
    await page.mouse.down()
    await page.waitForTimeout(PRESS_MS)
    await page.mouse.up()
  }
}

async function press(page, keys) {
  for (const key of keys) {
    await page.keyboard.press(key, { delay: PRESS_MS })
    await page.waitForTimeout(BETWEEN_KEYS_MS)
  }
}

async function showsOnly(page, column, text) {
  await lacks(page, `[data-cell=${column}]:not(:text-is("${text}"))`)
  await shows(page, `[data-cell=${column}]`)
}

const PAGES = {
  bar: {
    trigger: '[data-filterbar=trigger]',
    async openList(page) {
      await press(page, [...'phase', 'Enter'])
      await shows(page, '[data-filterbar=editor] [role=option]')
    },
    option: 'Climb',
    provePicked: showsOnly,
  },
  bare: {
    trigger: 'button',
    openList: (page) => shows(page, '[role=option]'),
    option: 'Unknown bird - medium',
    provePicked: (page, _column, text) => shows(page, `output:text-is("${text}")`),
  },
}

async function search(page, name, measure) {
  const { trigger, provePicked } = PAGES[name]
  await measure('open', await aimAt(page, trigger))
  await shows(page, '[role=option]')
  await shows(page, 'input:focus')
  await measure('key', () => press(page, [...'western']))
  await shows(page, `[role=option][aria-selected=true]:has-text("${SPECIES}")`)
  await measure('enter', () => press(page, ['Enter']))
  await lacks(page, '[role=option]')
  await provePicked(page, 'species', SPECIES)
}

async function tick(page, name, measure) {
  const { trigger, openList, option, provePicked } = PAGES[name]
  const open = await aimAt(page, trigger)
  await open()
  await shows(page, 'input:focus')
  await openList(page)
  const row = `[role=option]:has-text("${option}")`
  await measure('tick', await aimAt(page, row))
  await shows(page, `${row}[aria-checked=true]`)
  await provePicked(page, 'phase', option)
}

/** Each has a page of its own, so that each pick is the first edit there. */
export const VISITS = [
  { actions: ['open', 'key', 'enter'], play: search },
  { actions: ['tick'], play: tick },
]
