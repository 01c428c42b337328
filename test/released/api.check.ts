import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CACHE, readReleased, released } from './release.js'
import { entryPoints, release, today } from './versions'

const { resolve } = createRequire(import.meta.url)

/** Such as `{ Filter: 'object', 'Filter.Root': 'function' }`. */
const kindsOf = (module, prefix = '') =>
  Object.entries(module).flatMap(([name, value]) => [
    `${prefix}${name}: ${typeof value}`,
    ...(['Filter', 'sqliteFunctions'].includes(name) ? kindsOf(value, `${name}.`) : []),
  ])

const missing = (wanted, found) => wanted.filter((item) => !found.includes(item))

test.each(entryPoints)('%s has every value that it had', (name) => {
  const wanted = kindsOf(release[name])
  expect(wanted).not.toEqual([])
  expect(missing(wanted, kindsOf(today[name]))).toEqual([])
})

const pathsOf = (messages) =>
  Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string' ? [key] : pathsOf(value).map((path) => `${key}.${path}`),
  )

test.each(readdirSync(released('locales')))('locales/%s has every message that it had', (file) => {
  const [wanted, found] = [released(`locales/${file}`), resolve(`filterbar/locales/${file}`)].map(
    (path) => pathsOf(JSON.parse(readFileSync(path, 'utf8'))),
  )
  expect(missing(wanted, found)).toEqual([])
})

function manualSamples() {
  const pages = readdirSync(released('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
  return ['README.md', ...pages].flatMap((page) =>
    [...readReleased(page).matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code], index) => [
      `${page.replace(/\W/g, '-')}-${index}.tsx`,
      // Version 8 is installed here under another name.
      `${code.replace("'@tanstack/react-table' // version 8", "'react-table-8'")}\nexport {}\n`,
    ]),
  )
}

/** Imports of all that the release's own list names, types included. */
function promisedNames() {
  const lists = readReleased('test/exports.txt').trim().split('\n\n')
  return entryPoints.map((entry) => {
    const [, ...names] = lists.find((list) => list.startsWith(`${entry}\n`)).split(/\s+/)
    return [`${entry.replace(/\W/g, '-')}.ts`, `export type { ${names} } from '${entry}'\n`]
  })
}

// The release refused these at once. Now `.cells()` may follow, so `.build()` refuses them without it.
const REFUSED_LATER = [
  "columns.tsx: Unused '@ts-expect-error' directive. // @ts-expect-error text is not a number",
  "columns.tsx: Unused '@ts-expect-error' directive. // @ts-expect-error one option is not a list",
]

test('its manual’s samples, its type tests and its exported names compile', () => {
  // Outside the release's tree, the nearest package named filterbar is today's.
  const folder = join(CACHE, 'programs')
  mkdirSync(folder, { recursive: true })
  cpSync(released('test/types'), folder, { recursive: true })
  const samples = manualSamples()
  expect(samples.length).toBeGreaterThan(20)
  const config = {
    extends: released('tsconfig.json'),
    compilerOptions: { noUnusedLocals: false, paths: {} },
    include: ['.', released('src/model/development.d.ts')],
    exclude: [],
  }
  const files = [...samples, ...promisedNames(), ['tsconfig.json', JSON.stringify(config)]]
  for (const [name, text] of files) writeFileSync(join(folder, name), text)

  const { stdout, stderr } = spawnSync('npx tsc --pretty false', {
    cwd: folder,
    encoding: 'utf8',
    shell: true,
  })
  const errors = stdout.replace(
    /^(.+)\((\d+),\d+\): error TS\d+: (.*)/gm,
    (_, file, line, text) => {
      const source = readFileSync(join(folder, file), 'utf8').split('\n')[line - 1]
      return `${file}: ${text} ${source.trim()}`
    },
  )
  expect(errors.trim().split('\n'), stderr).toEqual(REFUSED_LATER)
})
