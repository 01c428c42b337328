import { csvFormatRows, csvParse, csvParseRows } from 'd3-dsv'
import { columnsFromSchema, filterRows } from 'filterbar'
import { expect, test } from 'vitest'
import { createRandom } from '../data/random.js'
import { readFile } from './read/read-file.js'
import { settleColumn } from './settle-column.js'
import { writeCode } from './write-code.js'

function run(code) {
  const [importLine, ...lines] = code.split('\n')
  expect(importLine).toBe('import { columnsFromSchema } from "filterbar"')
  const body = lines.join('\n').replaceAll('export const', 'exported.').replaceAll(': any', '')
  const exported = {}
  new Function('columnsFromSchema', 'exported', body)(columnsFromSchema, exported)
  return exported
}

const KEYS = ['a', ' a ', 'b ', 'a.b', 'b', 'two  words', 'x\ny', '*', '', 'id', 'geometry.type']
const GEOMETRIES = [
  null,
  { type: 'Point', coordinates: [1, 7] },
  { type: 'Point', coordinates: [8, 2, 9] },
  {
    type: 'LineString',
    coordinates: [
      [1, 7],
      [8, 2],
    ],
  },
]
const times = (length, make) => Array.from({ length }, make)

function randomObjects(random) {
  const keys = times(4, () => random.pick(KEYS))
  const number = () => random.pick([1, 3, 8, 9, null])
  const cell = (index) => (index < 2 || random.next() < 0.3 ? number() : { b: number() })
  return times(8, () => Object.fromEntries(keys.map((key, index) => [key, cell(index)])))
}

/** Each gives a file's text, and the rows that an app would get from it. */
const FORMATS = {
  csv(random) {
    const header = ['n', ...times(3, () => random.pick(KEYS))]
    const text = csvFormatRows([header, ...times(8, () => times(4, () => random.pick([1, 8, 9])))])
    const named = (keys) => (cells) => Object.fromEntries(keys.map((key, at) => [key, cells[at]]))
    const parse = (keys) => (keys ? csvParseRows(text).slice(1).map(named(keys)) : csvParse(text))
    return { text, parse }
  },
  json(random) {
    const objects = randomObjects(random)
    return { text: JSON.stringify(objects), parse: () => objects }
  },
  geojson(random) {
    const geometries = GEOMETRIES.slice(0, random.pick([3, 4]))
    const features = randomObjects(random).map((properties, id) => ({
      type: 'Feature',
      id,
      properties,
      geometry: random.pick(geometries),
    }))
    return { text: JSON.stringify({ type: 'FeatureCollection', features }), parse: () => features }
  },
}

function matches(rows, column) {
  const conditions = [{ operator: 'is empty', values: [] }]
  if (column.type === 'number') conditions.push({ operator: 'is greater than', values: [5] })
  return conditions.map((condition) =>
    filterRows(rows, [{ columnId: column.id, type: column.type, ...condition }], [column]).map(
      (row) => rows.indexOf(row),
    ),
  )
}

test.each(Object.keys(FORMATS))(
  'on a parsed %s file, the code gives the page’s rows',
  async (format) => {
    const random = createRandom(32_001)
    for (let round = 0; round < 40; round++) {
      const { text, parse } = FORMATS[format](random)
      const table = await readFile(new File([text], `a.${format}`), { headerLine: 1 })
      const columns = await Promise.all(
        table.headings.map((name) => settleColumn(table.rows, name)),
      )
      const configs = columns.flatMap(({ config }) => config ?? [])
      const code = writeCode(configs, table)
      const { columnsConfig, headings } = run(code)
      const parsed = parse(headings)
      expect(
        columnsConfig.map((column) => matches(parsed, column)),
        `${text}\n${code}`,
      ).toEqual(configs.map((column) => matches(table.rows, column)))
    }
  },
)

test('the code selects the same rows as the page, whatever the headings', async () => {
  const text = '__proto__;a.b;*;"say ""hi""";constructor\n1,5;1,5;1,5;1,5;1,5\n2,5;2,5;2,5;2,5;2,5'
  const table = await readFile(new File([text], 'a.csv'))
  const { rows, headings } = table
  const columns = await Promise.all(headings.map((heading) => settleColumn(rows, heading)))
  const configs = columns.map(({ config }) => config)
  const { columnsConfig: copied, headings: keys } = run(writeCode(configs, table))
  expect(keys).toEqual(headings)
  for (const columnId of headings) {
    const filters = [{ columnId, type: 'number', operator: 'is greater than', values: [2] }]
    expect(filterRows(rows, filters, configs)).toEqual([rows[1]])
    expect(filterRows(rows, filters, copied)).toEqual([rows[1]])
  }
})

test('the code holds a corrected type and an answer', async () => {
  const answer = { question: 'undecidedDayOrder', locale: 'en-GB' }
  const { config, issues } = await settleColumn([{ Due: '03/04/2026' }], 'Due', {
    type: 'dateTime',
    answer,
  })
  expect(issues).toEqual([])
  expect(writeCode([config], { headings: ['Due'], sources: [{ keys: ['Due'] }] })).toContain(
    '  { id: "Due", type: "dateTime", cells: { locale: "en-GB" } },\n',
  )
})

test('an answer about days is set aside while the column is text', async () => {
  const answer = { question: 'undecidedDayOrder', locale: 'en-GB' }
  const { config } = await settleColumn([{ Due: '03/04/2026' }], 'Due', { type: 'text', answer })
  expect(config.cells).toBeUndefined()
})
