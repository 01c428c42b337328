import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { samplesOf } from '../manual'
import { releases, today } from './versions'

const { resolve } = createRequire(import.meta.url)

/** Such as `['Filter: object', 'Filter.Root: function']`. */
const kindsOf = (module, prefix = '') =>
  Object.entries(module).flatMap(([name, value]) => [
    `${prefix}${name}: ${typeof value}`,
    ...(['Filter', 'sqliteFunctions'].includes(name) ? kindsOf(value, `${name}.`) : []),
  ])

const missing = (wanted, found) => wanted.filter((item) => !found.includes(item))

const pathsOf = (messages) =>
  Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string' ? [key] : pathsOf(value).map((path) => `${key}.${path}`),
  )

/** Imports of all that the release's own list names, types included. */
function promisedNames({ modules, read }) {
  const lists = read('test/exports.txt').trim().split('\n\n')
  return Object.keys(modules).map((entry) => {
    const [, ...names] = lists.find((list) => list.startsWith(`${entry}\n`)).split(/\s+/)
    const code = `export type { ${names} } from '${entry}'\n`
    return { file: `${entry.replace(/\W/g, '-')}.ts`, code }
  })
}

/** Each with its line of source in place of its position. */
function typeErrorsIn(folder) {
  const { status, stdout, stderr } = spawnSync('npx tsc --pretty false', {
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
  const lines = errors.match(/.+/g) ?? []
  if (status !== 0 && lines.length === 0) throw new Error(`tsc did not run. ${stderr}`)
  return lines
}

describe.each(releases)('$version', (release) => {
  const { modules, path, typeErrors = [] } = release

  test.each(Object.keys(modules))('%s has every value that it had', (name) => {
    const wanted = kindsOf(modules[name])
    expect(wanted).not.toEqual([])
    expect(missing(wanted, kindsOf(today[name] ?? {}))).toEqual([])
  })

  test.each(readdirSync(path('locales')))('locales/%s has every message that it had', (file) => {
    const [wanted, found] = [path(`locales/${file}`), resolve(`filterbar/locales/${file}`)].map(
      (locale) => pathsOf(JSON.parse(readFileSync(locale, 'utf8'))),
    )
    expect(missing(wanted, found)).toEqual([])
  })

  test('its manual’s samples, its type tests and its exported names compile', () => {
    // Outside the release's tree, the nearest package named filterbar is today's.
    const folder = path('../programs')
    cpSync(path('test/types'), folder, { recursive: true })
    const samples = samplesOf(path())
    expect(samples.length).toBeGreaterThan(20)
    const config = {
      extends: path('tsconfig.json'),
      compilerOptions: { noUnusedLocals: false, paths: {} },
      include: ['.', path('src/model/development.d.ts')],
      exclude: [],
    }
    const tsconfig = { file: 'tsconfig.json', code: JSON.stringify(config) }
    for (const { file, code } of [...samples, ...promisedNames(release), tsconfig]) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), code)
    }
    expect(typeErrorsIn(folder)).toEqual(typeErrors)
  })
})
