// These run against dist, so build first.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { exports, typesVersions } from '../package.json'

const entries = Object.entries(exports).filter(([, target]) => target.default?.endsWith('.js'))

/** Each exported name, with the declaration file that it comes from in the end. */
function declaredIn(file) {
  const text = readFileSync(file, 'utf8')
  const forwarded = [...text.matchAll(/^export (?:type )?\{([^}]*)\} from '(.*)\.js'/gm)].flatMap(
    ([, list, from]) => {
      const origins = declaredIn(resolve(dirname(file), `${from}.d.ts`))
      return list
        .split(',')
        .filter((item) => item.trim())
        .map((item) => {
          const [name, alias = name] = item.replace('type ', '').trim().split(' as ')
          return { ...origins.find((origin) => origin.name === name), name: alias }
        })
    },
  )
  const own = [
    ...text.matchAll(
      /(\*\/\n)?^export (?:declare )?(?:function|const|class|interface|type|\* as) (\w+)/gm,
    ),
  ]
  return [
    ...forwarded,
    ...own.map(([, comment, name]) => ({ name, isDocumented: Boolean(comment) })),
  ]
}

/** Such as `Filter.*`, each with the declaration file of its members. */
function namespacesIn(file) {
  const found = readFileSync(file, 'utf8').matchAll(/^export \* as (\w+) from '(.*)\.js'/gm)
  return [...found].map(([, name, from]) => [`${name}.*`, resolve(dirname(file), `${from}.d.ts`)])
}

test('the exports are those that were promised, and each has a doc comment', async () => {
  const lists = [
    ...entries.map(([path, { types }]) => [`filterbar${path.slice(1)}`, types]),
    ...['.', './parts'].flatMap((path) => namespacesIn(exports[path].types)),
  ].map(([name, file]) => {
    const declared = declaredIn(file)
    const names = [...new Set(declared.map((item) => item.name))].sort()
    expect(
      names.filter((wanted) => !declared.find((item) => item.name === wanted).isDocumented),
    ).toEqual([])
    return `${name}\n${names.map((item) => `  ${item}\n`).join('')}`
  })
  await expect(lists.join('\n')).toMatchFileSnapshot('exports.txt')
})

test('the only any in the declarations is the icon of a column', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'))
  const commentsAndText = /\/\*.*?\*\/|'[^'\n]*'|"[^"\n]*"/gs
  const codeOf = (file) => readFileSync(resolve('dist', file), 'utf8').replace(commentsAndText, '')
  expect(files.length).toBeGreaterThan(100)
  const found = files.flatMap((file) => codeOf(file).match(/\S*\s*\bany\b/g) ?? [])
  expect(found).toEqual(['icon?: any'])
})

test.each(entries)('%s has types for node10, and for CommonJS under node16', (path, target) => {
  const stem = target.default.replace(/\.js$/, '')
  expect(target.require).toEqual({ types: `${stem}.d.cts`, default: `${stem}.cjs` })
  if (path !== '.') expect(typesVersions['*'][path.slice('./'.length)]).toEqual([target.types])
})

/** A file and all that it imports statically: ours by their paths, and packages by their names. */
function reachedFrom(entry) {
  const files = new Set([resolve(entry)])
  const packages = new Set()
  for (const file of files) {
    const code = readFileSync(file, 'utf8')
    for (const [, source] of code.matchAll(/^(?:import|export) .*?"(.*)";$/gm)) {
      if (source.startsWith('.')) files.add(resolve(dirname(file), source))
      else packages.add(source)
    }
  }
  return { files: [...files], packages: [...packages] }
}

test('only five entry points load React', () => {
  const loadsReact = ([, target]) =>
    reachedFrom(target.default).packages.some((name) => /^(react|nuqs$)/.test(name))
  expect(entries.filter(loadsReact).map(([path]) => path)).toEqual([
    '.',
    './react',
    './parts',
    './nuqs',
    './geo/editor',
  ])
})

test('filterbar/react has all of core and all the hooks, and filterbar has all of that', () => {
  const [all, react, core] = ['.', './react', './core'].map((path) =>
    declaredIn(exports[path].types).map(({ name }) => name),
  )
  const hooks = all.filter((name) => name.startsWith('use'))
  expect(react).toEqual(expect.arrayContaining([...core, ...hooks]))
  expect(all).toEqual(expect.arrayContaining(react))
})

test('filterbar/react reaches no component, no import(), and no Radix', () => {
  const callsImport = (file) => /\bimport\(/.test(readFileSync(file, 'utf8'))
  const { files, packages } = reachedFrom(exports['./react'].default)
  expect(files.filter((file) => /dist.components/.test(file) || callsImport(file))).toEqual([])
  expect(packages.toSorted()).toEqual(['react', 'zod/mini'])
  expect(reachedFrom(exports['.'].default).files.some(callsImport)).toBe(true)
})

test('the geo editor starts with "use client", which does nothing below an import', () => {
  expect(readFileSync(exports['./geo/editor'].default, 'utf8')).toMatch(/^"use client"/)
})

test('llms.txt lists every page of the manual, and the package holds them', () => {
  const listed = [...readFileSync('llms.txt', 'utf8').matchAll(/^- \[.+?\]\((.+?)\): \S/gm)]
  const pages = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
  expect(listed.map(([, path]) => path).sort()).toEqual(pages.sort())
  const { stdout } = spawnSync('npm pack --dry-run --json --ignore-scripts --silent', {
    encoding: 'utf8',
    shell: true,
  })
  const [{ files }] = JSON.parse(stdout.slice(stdout.indexOf('[\n')))
  expect(files.map(({ path }) => path)).toEqual(expect.arrayContaining(['llms.txt', ...pages]))
})

test('publint and attw pass on the packed tarball', () => {
  const run = (command) => spawnSync(command, { encoding: 'utf8', shell: true })
  // With the scripts on, packing would rebuild dist under the other tests.
  const tarball = run('npm pack --silent --ignore-scripts --pack-destination node_modules')
    .stdout.trim()
    .split('\n')
    .at(-1)
  for (const command of [
    `npx publint run node_modules/${tarball} --strict`,
    `npx attw node_modules/${tarball}`,
  ]) {
    const { status, stdout, stderr } = run(command)
    expect(status, stdout + stderr).toBe(0)
  }
})

const inSmallHeap = (megabytes, code) =>
  execFileSync(
    process.execPath,
    [`--max-old-space-size=${megabytes}`, '--expose-gc', '--input-type=module', '-e', code],
    { encoding: 'utf8' },
  ).trim()

test('enormous input is refused within a 256 MB heap', () => {
  const code = `
    import { parseFilters } from 'filterbar/core'
    const cyclic = { or: [] }
    cyclic.or.push(cyclic)
    const inputs = ['a '.repeat(1e7), '[' + '{},'.repeat(7e6), '('.repeat(1e5), '['.repeat(1e5), cyclic]
    console.log(inputs.map((input) => parseFilters(input, []).issues[0].code).join())`
  expect(inSmallHeap(256, code)).toBe(Array(5).fill('too-large').join())
})

test('ten million rows stream through a 32 MB heap', () => {
  const code = `
    import { from } from 'filterbar/rows'
    function* rows() { for (let id = 0; id < 1e7; id++) yield { id, rest: id % 4 } }
    console.log(from(rows()).where({ rest: { $lt: 2 } }).map(({ id }) => id).chunks(1000).count())`
  expect(inSmallHeap(32, code)).toBe('5000')
})

test('a store lets go of the data that it has replaced', () => {
  const code = `
    import { createColumnConfigHelper, createFilterStore, defineOperator } from 'filterbar/core'
    const col = createColumnConfigHelper()
    const odd = defineOperator({ name: 'is odd', arity: 'none', testAsync: async (_, rows) => rows })
    const columnsConfig = [col.option().id('a').build(), col.number().id('id').extraOperators([odd]).build()]
    const pause = () => new Promise((resolve) => setTimeout(resolve))
    const given = []
    function newOptions() {
      const data = [{ id: given.length, a: 'x' }]
      given.push(new WeakRef(data), new WeakRef(data[0]))
      return { data, columnsConfig }
    }
    const store = createFilterStore(newOptions())
    store.subscribe(() => {})
    const held = []
    for (const filters of [[], [{ columnId: 'a', values: ['x'] }], [{ columnId: 'id', operator: 'is odd' }], []]) {
      store.actions.setFilters(filters)
      store.getSnapshot().columns[0].getOptions()
      await pause()
      store.setOptions(newOptions())
      await pause()
      gc()
      held.push(given.filter((ref) => ref.deref()).length)
    }
    console.log(held.join())`
  // The newest array and its row, each time.
  expect(inSmallHeap(64, code)).toBe('2,2,2,2')
})
