import fc from 'fast-check'
import { readReleased, released } from './release.js'
import { release } from './versions'

// The release's own generators know exactly the types and operators that it had.
const { cleanRows, contexts, hostileText, statesOf } = await import(released('test/arbitraries.ts'))
const { allowedOperators } = await import(released('dist/columns/operators.js'))

export { hostileText }

// Text with these was corrected to match as it looks: invisible characters, other quotes and
// dashes, Hebrew and Arabic, and white space other than one space. It is spelt out here, so that
// a further change to the fold cannot excuse itself.
const CORRECTED =
  /[\p{Default_Ignorable_Code_Point}\u0590-\u06ff‘-‟ʻʼ´′″‐-―−]|[^\S ]| [\u0300-\u036f]* /u
export const isUncorrected = (text: string): boolean =>
  !CORRECTED.test(text) && !CORRECTED.test(text.normalize('NFKD'))

const SCHEMA = [
  ...JSON.parse(readReleased('test/conformance/table.json')).columns,
  { id: 'code', type: 'text', caseSensitive: true, searchable: false },
]
const OPT_IN_SCHEMA = [
  { id: 'place', type: 'geo' },
  { id: 'path', type: 'text', extraOperators: ['matches'] },
]

/** One version's columns. Each reads the cell at `source`, whatever its id has become. */
export function columnsOf(version, schema) {
  const extensions = [version['filterbar/geo'].geo, version['filterbar/regex'].matches]
  return version['filterbar/core']
    .columnsFromSchema(schema, extensions)
    .map((column, index) => ({ ...column, accessor: (row) => row[schema[index].source] }))
}

const withSource = (column) => ({ ...column, source: column.id })

function variantsOf(column) {
  const names = allowedOperators(column).map(({ name }) => name)
  return fc
    .record({
      id: fc.oneof({ weight: 4, arbitrary: fc.constant(column.id) }, hostileText),
      operators: fc.oneof(fc.constant(undefined), fc.shuffledSubarray(names, { minLength: 1 })),
    })
    .map((changes) => ({ ...withSource(column), ...changes }))
}

const schemas = fc.tuple(...SCHEMA.map(variantsOf)).filter((columns) => {
  const ids = ['*', ...[...columns, ...OPT_IN_SCHEMA].map(({ id }) => id)]
  return new Set(ids).size === ids.length && !ids.includes('')
})

const onPlace = (operator, ...values) => ({ columnId: 'place', type: 'geo', operator, values })
const optInConditions = fc.oneof(
  fc.constantFrom(
    onPlace('is near', 1, 1.5, 200_000),
    onPlace('is not near', -0.5, 179, 350_000.5),
    onPlace('is in box', -1, 170, 2, 1),
    onPlace('is in polygon', -2, -2, 4, 0, 0, 4),
  ),
  fc.record({
    columnId: fc.constant('path'),
    type: fc.constant('text'),
    operator: fc.constantFrom('matches', 'does not match'),
    values: fc.tuple(fc.constantFrom('^a', 'É$', '(a|ss){1,2}', '\\W', '[ ,"]')),
  }),
)

const textsIn = (node) =>
  typeof node === 'object' && node !== null
    ? Object.entries(node).flatMap(([key, part]) =>
        key === 'values' ? part.filter((value) => typeof value === 'string') : textsIn(part),
      )
    : []

// Made once, since to make rows takes longer than to filter them.
const RANDOM_ROWS = fc.sample(cleanRows, { seed: 1, numRuns: 2 }).flat()

/** The release's random rows, and rows that hold the filter's own texts, so that those find something. */
export function rowsFor(state) {
  const echoes = textsIn(state).flatMap((text) =>
    [text, `x${text}x`.toUpperCase()].map((cell) => ({
      title: cell,
      notes: cell,
      status: cell,
      labels: [cell],
    })),
  )
  const isKept = ({ title, notes }) => isUncorrected(title ?? '') && isUncorrected(notes ?? '')
  return [...RANDOM_ROWS, ...echoes].filter(isKept).map((row, id) => ({
    ...row,
    id,
    code: row.title,
    path: row.notes,
    place: id % 7 ? { lat: (id % 5) - 1, lng: id % 3 ? id % 4 : 180 } : null,
  }))
}

/** Columns, a state on them with values from `texts`, and a context. */
export const casesWith = (texts) =>
  schemas.chain((own) =>
    fc
      .tuple(
        statesOf(columnsOf(release, own), texts),
        fc.option(optInConditions, { freq: 2 }),
        contexts,
      )
      .map(([nodes, optIn, context]) => ({
        schema: [...own, ...OPT_IN_SCHEMA.map(withSource)],
        state: optIn ? [...nodes, optIn] : nodes,
        context,
      })),
  )
