import { readdirSync, readFileSync } from 'node:fs'
import { csvParse, tsvParse } from 'd3-dsv'
import { columnsFromData } from 'filterbar/core'
import { expect, test } from 'vitest'
import { readFile } from './read/read-file.js'

const FOLDER = 'node_modules/vega-datasets/data'

const REFUSALS = {
  'annual-precip.json': /holds no table/,
  'volcano.json': /holds no table/,
  'miserables.json': /several tables/,
  'londonBoroughs.json': /TopoJSON/,
  'londonTubeLines.json': /TopoJSON/,
  'us-10m.json': /TopoJSON/,
  'world-110m.json': /TopoJSON/,
}

const open = (name) => readFile(new File([readFileSync(`${FOLDER}/${name}`)], name))
const names = readdirSync(FOLDER)
const isText = (name) => /\.(csv|tsv|json)$/.test(name)

function referenceRows(name) {
  const text = readFileSync(`${FOLDER}/${name}`, 'utf8')
  if (name.endsWith('.csv')) return csvParse(text)
  if (name.endsWith('.tsv')) return tsvParse(text)
  const json = JSON.parse(text)
  return json.features?.map(({ properties }) => properties) ?? json
}

const isNested = (cell) => typeof cell === 'object' && cell !== null

test.each(names.filter((name) => isText(name) && !REFUSALS[name]))('reads %s', async (name) => {
  const { rows, headings, notices } = await open(name)
  const reference = referenceRows(name)
  expect(rows.length).toBe(reference.length)
  const differing = reference.find((row, index) =>
    Object.entries(row).some(([key, cell]) => !isNested(cell) && rows[index][key] !== cell),
  )
  expect(differing).toBeUndefined()
  expect(notices.filter(({ level }) => level === 'warning')).toEqual([])

  const issues = []
  const columns = columnsFromData(rows, { onIssue: (issue) => issues.push(issue) })
  // Each of its latitudes has three decimals, so by itself 45.125 could be 45,125.
  const isFairQuestion = ({ reason }) =>
    name === 'windvectors.csv' && reason === 'undecidedDecimalSign'
  expect(issues.filter((issue) => !isFairQuestion(issue))).toEqual([])
  expect(columns.map(({ id }) => id).sort()).toEqual(headings.toSorted())
})

test.each(names.filter((name) => !isText(name) || REFUSALS[name]))('refuses %s', async (name) => {
  await expect(open(name)).rejects.toThrow(REFUSALS[name] ?? /binary file/)
})
