import { button, expect, option, part } from '../../../e2e/support'

const look = () => {}
const click = (name) => (page) => part(page, name).first().click()
const fill = (name, text) => (page) => part(page, name).first().fill(text)
const enter = (name, text) => async (page) => {
  await fill(name, text)(page)
  await page.keyboard.press('Enter')
}
const press = (name) => (page) => button(page, name).first().click()
const choose = (name) => (page) => option(page, name).first().click()
const hover = (name) => (page) => option(page, name).first().hover()

const editorOf = (query, ...signs) => ({
  settings: { view: 'Bar', query },
  steps: [[click('token-value'), 'editor', ...signs]],
})

const UNFINISHED = { columnId: 'points', type: 'number', operator: 'is', values: [] }
const FAULTY = { columnId: 'due', type: 'date', operator: 'is', values: ['never'] }
const EVERY_TOKEN = 'status:todo,doing ~title:task (points:>3 OR -(urgent:true))'

/**
 * States to see each version in. `settings` go to the page. A step is an action, and then the parts
 * that show that its result has loaded. `since` is the first release that has the scene.
 */
export const SCENES = {
  'an empty bar': { settings: { view: 'Bar' } },
  'every kind of token': {
    settings: {
      view: 'Bar',
      query: EVERY_TOKEN,
      locked: 'points:<20',
      filters: [UNFINISHED, FAULTY],
    },
  },
  'match any': { settings: { view: 'Bar', query: 'status:todo OR points:1' } },
  'a read-only bar': { settings: { view: 'Bar', query: EVERY_TOKEN, props: { readOnly: true } } },
  'a preset, to be applied': {
    settings: { view: 'Bar', hook: { manualApply: true } },
    steps: [[click('preset'), 'apply']],
  },
  'a notice': {
    settings: {
      view: 'Bar',
      hook: { issues: [{ code: 'syntax', message: 'It is broken.', path: [] }] },
    },
    steps: [[look, 'notice-text']],
  },
  'headless parts': {
    settings: { view: 'Parts', query: 'status:todo points:1' },
    steps: [[click('trigger'), 'item']],
  },
  'the menu': {
    settings: { view: 'Bar', query: 'status:todo' },
    steps: [
      [click('trigger'), 'item'],
      [fill('list-search', 'doi'), 'item-prefix'],
      [fill('list-search', '')],
      [choose(/^Status/), 'page-title', 'page-footer', 'item-count'],
    ],
  },
  operators: {
    settings: { view: 'Bar', query: 'points:1' },
    steps: [[click('token-operator'), 'item']],
  },
  options: editorOf('status:todo', 'item-count'),
  'yes or no': editorOf('urgent:true', 'item'),
  text: editorOf('title:task', 'input'),
  numbers: {
    settings: { view: 'Bar', query: 'points:2..9' },
    steps: [
      [click('token-value'), 'slider-thumb', 'histogram'],
      [enter('input', 'many'), 'error'],
    ],
  },
  dates: editorOf('due:2026-03-03..2026-03-09', 'calendar', 'quick-choice'),
  'relative dates': editorOf('due:in_last(3d)', 'select'),
  times: editorOf('opens:09:00', 'input'),
  places: editorOf('place:near(47,7,1000)', 'unit'),
  'a group’s token': {
    settings: { view: 'Bar', query: 'title:task (points:>3 OR urgent:true)' },
    steps: [[press(/ or /), 'builder-row']],
  },
  'the builder': {
    settings: {
      view: 'FilterBuilder',
      query: EVERY_TOKEN,
      filters: [UNFINISHED],
      props: { showPreview: true },
    },
    steps: [
      [look, 'builder-row', 'builder-count', 'builder-preview'],
      [click('builder-handle'), 'item'],
    ],
  },
  'a drag in the builder': {
    settings: { view: 'FilterBuilder', query: EVERY_TOKEN },
    steps: [
      [
        async (page) => {
          await part(page, 'builder-handle').first().hover()
          await page.mouse.down()
          const { x, y } = await part(page, 'builder-row').last().boundingBox()
          await page.mouse.move(x + 100, y + 4, { steps: 3 })
        },
      ],
    ],
  },
  'an empty builder': { settings: { view: 'FilterBuilder' }, steps: [[look, 'builder-empty']] },
  'the search box': {
    settings: { view: 'FilterSearch' },
    steps: [
      [fill('search-input', 'status:'), 'item-count'],
      [enter('search-input', 'points:many'), 'error'],
    ],
  },
  'saved views': {
    settings: { view: 'FilterViews', query: 'status:todo', props: { storage: 'markup' } },
    steps: [
      [click('views-trigger'), 'view-name'],
      [enter('input', 'Mine'), 'view-open'],
      [press('Delete Mine')],
    ],
  },
  'pinned columns and a search field': {
    since: '0.2',
    settings: { view: 'Bar', props: { pinned: ['status'], search: true } },
    steps: [
      [click('pinned'), 'item-count'],
      [hover(/very/), 'item-only', 'full-label'],
      [fill('list-search', 'do')],
    ],
  },
  'a token’s column': {
    since: '0.2',
    settings: { view: 'Bar', query: 'points:1' },
    steps: [[click('token-column'), 'item']],
  },
  'a list of values': { since: '0.2', ...editorOf('points:1,2', 'remove-value') },
  'a phone': {
    since: '0.2',
    viewport: { width: 375, height: 740 },
    settings: { view: 'Bar', query: 'status:todo points:>1' },
    steps: [[click('token-count')], [click('token-value'), 'sheet-done', 'item-count']],
  },
  'a header': {
    since: '0.2',
    settings: { view: 'Table', query: 'title:task status:todo (status:todo OR points:1)' },
    steps: [[click('column-trigger'), 'mark', 'item-count', 'page-note']],
  },
  'a cell': { since: '0.2', settings: { view: 'Table' }, steps: [[click('cell-trigger'), 'item']] },
  'the panel': {
    since: '0.2',
    settings: { view: 'FilterPanel', query: EVERY_TOKEN },
    steps: [[look, 'item-bar', 'list-more', 'slider-thumb', 'quick-choice']],
  },
  'no results': {
    since: '0.2',
    settings: { view: 'FilterNoResults', query: 'status:done' },
    steps: [[look, 'no-results-filter']],
  },
}

/** Takes a version through a scene, and calls `see` with each step's number once it has loaded. */
export async function play(page, version, { settings, steps = [[look]], viewport }, see) {
  if (viewport) await page.setViewportSize(viewport)
  await page.goto(`/${version}/?settings=${encodeURIComponent(JSON.stringify(settings))}`)
  await expect(page.locator('[data-filterbar]').first()).toBeAttached()
  for (const [index, [act, ...signs]] of steps.entries()) {
    await act(page)
    for (const sign of signs)
      await expect(part(page, sign).first(), `${sign} in ${version}`).toBeAttached()
    await see(index)
  }
  await page.mouse.up()
  await page.mouse.move(0, 0)
  await page.evaluate(() => localStorage.clear())
}
