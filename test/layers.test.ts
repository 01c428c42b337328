import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { expect, test } from 'vitest'

// The order is stated once, in the table of docs/architecture.md.
const [, table] = /^## Layers$(.*?)^## /ms.exec(readFileSync('docs/architecture.md', 'utf8'))
const layers = [...table.matchAll(/^\| `(\w+)`/gm)].map(([, folder]) => folder)
const rankOf = (path) => layers.indexOf(path.split(sep)[0])

/** React counts as a part of the `react` layer. Other packages and the locale files are in none. */
function importedRanks(file) {
  const code = readFileSync(join('src', file), 'utf8')
  return [...code.matchAll(/(?:from |import ?\(?)'([^']+)'/g)].map(([, source]) => {
    if (source.startsWith('.')) return [source, rankOf(join(dirname(file), source))]
    return [source, /^react(-dom)?($|\/)/.test(source) ? layers.indexOf('react') : -1]
  })
}

test('the table lists every folder of src', () => {
  const folders = readdirSync('src').filter((name) => !name.includes('.'))
  expect(layers.toSorted()).toEqual(folders.sort())
})

test('a folder imports only from those above it in the table', () => {
  const files = readdirSync('src', { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && !file.includes('.test.') && rankOf(file) >= 0,
  )
  expect(files.length).toBeGreaterThan(100)
  const wrong = files.flatMap((file) =>
    importedRanks(file)
      .filter(([, rank]) => rank > rankOf(file))
      .map(([source]) => `${file} imports ${source}`),
  )
  expect(wrong).toEqual([])
})

const INDEXES = ['parts', 'builder', 'panel'].map((name) =>
  join('src/components', name, 'index.js'),
)

/** Each name that a file takes by `import` or `export`, as `path name`. Types are left out. */
function valuesTakenBy(file) {
  const code = readFileSync(file, 'utf8')
  return [...code.matchAll(/^(?:import|export) (?!type )([^'(=]+) from '(.+)'/gm)].flatMap(
    ([, names, source]) => {
      const path = source.startsWith('.') ? join(dirname(file), source) : source
      return names.match(/\*|(?<=[{,]\s+)\w+/g).map((name) => `${path} ${name}`)
    },
  )
}

test.each(['data-table-filter', 'builder/filter-builder', 'panel/filter-panel'])(
  '%s is made of public parts alone',
  (name) => {
    const open = INDEXES.flatMap((index) => [
      `${index} *`,
      ...valuesTakenBy(index.replace(/js$/, 'ts')),
    ])
    const taken = valuesTakenBy(`src/components/${name}.tsx`).filter(
      (value) => !value.startsWith('react '),
    )
    expect(taken.length).toBeGreaterThan(0)
    expect(taken.filter((value) => !open.includes(value))).toEqual([])
  },
)

test('only node-kind.ts tells the nodes of the state apart by their keys', () => {
  // These read other trees: a query's nodes before they are checked, and what an expression says.
  const others = ['formats/query/query-reader.ts', 'expressions/to-nodes.ts']
  const telling = readdirSync('src', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('.test.') && !others.includes(file))
    .filter((file) => /'(and|or|not|plans)' in /.test(readFileSync(join('src', file), 'utf8')))
  expect(telling).toEqual([join('model', 'node-kind.ts')])
})
