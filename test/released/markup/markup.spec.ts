// What an app's stylesheet can select and set.
import { readdirSync } from 'node:fs'
import { expect, test } from '../../../e2e/support'
import { checkout, trees } from '../trees.js'
import { play, SCENES } from './scenes'

const matchesIn = (text, pattern) => [...new Set(text.match(pattern))]

const codeOf = ({ path, read }) =>
  readdirSync(path('dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => read(`dist/${file}`))
    .join('\n')

const ATTRIBUTE = /(?<=["[])data-[a-z-]+/g

/** Those of its dependencies are left out, unless its own code or styles use them. */
const attributesOf = (tree) => matchesIn(codeOf(tree) + tree.read('dist/styles.css'), ATTRIBUTE)

// The manual lists the values of these.
const WITH_VALUES = ['column', 'content', 'kind', 'match', 'state', 'type'].map(
  (name) => `data-${name}`,
)

/** Such as `token` and `token[data-type=text]`. An element with no name counts under the part around it. */
const selectorsIn = (page, attributes) =>
  page.evaluate(
    (given) =>
      [...document.querySelectorAll('[data-filterbar], [data-filterbar] *')].flatMap((element) => {
        const { filterbar: name } = element.closest('[data-filterbar]').dataset
        const owner = element.dataset.filterbar ?? `${name} *`
        const own = [...element.attributes]
          .filter((item) => item.name !== 'data-filterbar' && given.attributes.includes(item.name))
          .map((item) =>
            given.withValues.includes(item.name) ? `${item.name}=${item.value}` : item.name,
          )
        return [name, ...own.map((attribute) => `${owner}[${attribute}]`)]
      }),
    { attributes, withValues: WITH_VALUES },
  )

for (const [name, scene] of Object.entries(SCENES)) {
  test(`${name}: each part has the name and attributes that it had`, async ({ page }) => {
    const first = scene.since ? trees.findIndex(({ version }) => version === scene.since) : 0
    const promises = []
    for (const tree of trees.slice(first)) {
      const attributes = attributesOf(tree)
      await play(page, tree.version, scene, async (step) => {
        const selectors = [...new Set(await selectorsIn(page, attributes))]
        promises.push({ version: tree.version, step, attributes, selectors })
      })
    }
    await play(page, checkout.version, scene, async (now) => {
      const due = promises.filter(({ step }) => step === now)
      for (const { version, attributes, selectors } of due) {
        async function missing() {
          const found = await selectorsIn(page, attributes)
          return selectors.filter((selector) => !found.includes(selector))
        }
        // Today's parts may still be loading.
        await expect.poll(missing, `lost since ${version}, in step ${now + 1}`).toEqual([])
      }
    })
  })
}

for (const tree of trees) {
  // This reaches the states that no scene does.
  test(`the code still has each part and attribute that ${tree.version} names`, () => {
    const [before, after] = [codeOf(tree), codeOf(checkout)]
    const parts = matchesIn(before, /(?<="data-filterbar": ")[a-z-]+/g)
    const names = [...parts, ...matchesIn(before, /(?<=")data-[a-z-]+(?=":)/g)]
    expect(parts.length).toBeGreaterThan(50)
    expect(names.filter((name) => !after.includes(`"${name}"`))).toEqual([])
  })
}

/** Runs in the page. Those of the variables that change how some part looks. */
function variablesInEffect(names) {
  const PROPERTIES = [
    'color',
    'background-color',
    'border-top-color',
    'border-top-left-radius',
    'box-shadow',
    'outline-color',
    'font-size',
    'height',
    'max-height',
  ]
  const looks = () =>
    [...document.querySelectorAll('[data-filterbar]')]
      .map((element) => getComputedStyle(element))
      .map((style) => PROPERTIES.map((property) => style.getPropertyValue(property)))
      .join()
  return names.filter((name) => {
    const before = looks()
    document.body.style.setProperty(name, /radius|height|size/.test(name) ? '77px' : 'rgb(1, 2, 3)')
    const after = looks()
    document.body.style.removeProperty(name)
    return after !== before
  })
}

test('each CSS variable of a release still changes how some part looks', async ({ page }) => {
  const styles = trees.map(({ read }) => read('dist/styles.css')).join('\n')
  let idle = matchesIn(styles, /(?<=var\(\s*)--filterbar-[a-z-]+/g)
  expect(idle.length).toBeGreaterThan(10)
  for (const scene of Object.values(SCENES)) {
    if (idle.length === 0) break
    await play(page, checkout.version, scene, async () => {
      const inEffect = await page.evaluate(variablesInEffect, idle)
      idle = idle.filter((name) => !inEffect.includes(name))
    })
  }
  expect(idle).toEqual([])
})
