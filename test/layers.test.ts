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
