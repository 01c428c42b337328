import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { filterRows, parseFilters } from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { get } from 'svelte/store'
import { beforeAll, expect, test } from 'vitest'
import { computed, effectScope, nextTick, ref } from 'vue'
import { columnTypes } from '../src/columns/column-types'
import { blocksIn, pagesOf, samplesOf } from './manual'
import { columns, idsOf, rows } from './table'

const OUTPUT = '.cache/docs'
const pages = pagesOf('.')
const blocksOf = (language) => blocksIn(pages, language)
const samples = samplesOf('.')

/** A hundred columns, with a wrong id that must still be caught among them. */
function wideTable() {
  const ids = Array.from({ length: 100 }, (_, index) => `c${index}`)
  return `
    import { createColumnConfigHelper, useDataTableFilters } from 'filterbar'
    type Row = Record<${ids.map((id) => `'${id}'`).join(' | ')}, number>
    const col = createColumnConfigHelper<Row>()
    const columnsConfig = [${ids.map((id, index) => `col.${index % 2 ? 'number' : 'option'}().id('${id}').displayName('x').build()`)}] as const
    useDataTableFilters({ data: [] as Row[], columnsConfig, options: { c98: [] }, faceted: { c99: [0, 1] } })
    // @ts-expect-error
    useDataTableFilters({ data: [] as Row[], columnsConfig, options: { c100: [] } })`
}

beforeAll(() => {
  rmSync(OUTPUT, { recursive: true, force: true })
  mkdirSync(OUTPUT, { recursive: true })
  for (const { file, code } of samples) {
    mkdirSync(dirname(join(OUTPUT, file)), { recursive: true })
    writeFileSync(join(OUTPUT, file), code)
  }
  writeFileSync(`${OUTPUT}/wide-table.ts`, wideTable())
})

test('every code sample compiles, and every type test holds', () => {
  expect(samples.length).toBeGreaterThan(20)
  const { stdout, status } = spawnSync('npx tsc -p test/types', { encoding: 'utf8', shell: true })
  expect([stdout, status]).toEqual(['', 0])
})

test('every sample of a format is valid', () => {
  const inputs = [
    ...blocksOf('query').flatMap(({ code }) => code.trim().split('\n')),
    ...blocksOf('json')
      .map(({ code }) => code)
      .filter((code) => code.includes('"field"') && code.startsWith('[')),
  ]
  expect(inputs.length).toBeGreaterThan(2)
  for (const input of inputs) expect(parseFilters(input, columns).issues, input).toEqual([])
})

test('the operator table is the code’s', () => {
  const { text } = pages.find(({ path }) => path === 'docs/operators.md')
  const documented = {}
  for (const [, types, body] of text.matchAll(/^### (`[^\n]*)\n(.*?)(?=^#)/gms)) {
    const names = [...body.matchAll(/^\|.*/gm)].flatMap(([row]) =>
      row
        .split('|')
        .slice(1, 3)
        .flatMap((cell) =>
          [...cell.matchAll(/`(.+?)` \(`(\w+)`\)/g)].map(([, name, json]) => `${name}/${json}`),
        ),
    )
    for (const [, type] of types.matchAll(/`(\w+)`/g))
      documented[type] = [...(documented[type] ?? []), ...names]
  }
  const listed = ({ operators }) =>
    operators.filter(({ arity }) => arity !== 'none').map(({ name, json }) => `${name}/${json}`)
  expect(documented).toEqual(
    Object.fromEntries(
      Object.entries({ ...columnTypes, geo }).map(([type, definition]) => [
        type,
        listed(definition),
      ]),
    ),
  )
})

test('every link between pages leads somewhere', () => {
  for (const { path, text } of pages) {
    for (const [, target] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g))
      expect(existsSync(join(dirname(path), target)), `${path}: ${target}`).toBe(true)
  }
})

const recipe = (framework) =>
  import(resolve(OUTPUT, samples.find(({ code }) => code.includes(`from '${framework}'`)).file))

test('the Vue recipe follows edits and new options, and stops with its scope', async () => {
  const { useFilters } = await recipe('vue')
  const data = ref(rows)
  const scope = effectScope()
  const filter = scope.run(() => useFilters(() => ({ data: data.value, columnsConfig: columns })))
  const ids = computed(() => idsOf(filter.value.filteredData))
  filter.value.actions.setFilterValue('points', [8])
  expect(ids.value).toEqual([3, 13])
  data.value = rows.slice(0, 5)
  await nextTick()
  expect(ids.value).toEqual([3])
  scope.stop()
  filter.value.actions.removeAllFilters()
  expect(ids.value).toEqual([3])
})

test('the Svelte recipe is a store that follows edits', async () => {
  const filter = (await recipe('svelte/store')).createFilters({
    data: rows,
    columnsConfig: columns,
  })
  const counts = []
  const unsubscribe = filter.subscribe(({ filteredData }) => counts.push(filteredData.length))
  get(filter).actions.setFilterValue('points', [8])
  unsubscribe()
  get(filter).actions.removeAllFilters()
  expect([counts, get(filter).filteredData.length]).toEqual([[17, 2], 17])
})

test('the rounded accessor makes 1.1 * 3 equal 3.3, which it otherwise is not', async () => {
  const { total } = await import(
    resolve(OUTPUT, samples.find(({ code }) => code.includes('price * count')).file)
  )
  const unrounded = { ...total, accessor: ({ price, count }) => price * count }
  const found = (column) =>
    filterRows([{ price: 1.1, count: 3 }], [{ columnId: 'total', values: [3.3] }], [column])
  expect([found(total).length, found(unrounded).length]).toEqual([1, 0])
})
