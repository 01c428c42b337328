import fc from 'fast-check'

// In version 2 of the fold, text with these was corrected to match as it looks: invisible
// characters, other quotes and dashes, Hebrew and Arabic, and white space other than one space.
// It is spelt out here, so that a further change to the fold cannot excuse itself.
const CORRECTED =
  /[\p{Default_Ignorable_Code_Point}\u0590-\u06ff‘-‟ʻʼ´′″‐-―−]|[^\S ]| [\u0300-\u036f]* /u

/** Whether today's package must match the text just as the release did. */
export const isUncorrected = ({ fold }, text: string): boolean =>
  fold > 1 || !(CORRECTED.test(text) || CORRECTED.test(text.normalize('NFKD')))

const CODE = { id: 'code', type: 'text', caseSensitive: true, searchable: false }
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

function variantsOf(column, { allowedOperators, hostileText }) {
  const names = allowedOperators(column).map(({ name }) => name)
  return fc
    .record({
      id: fc.oneof({ weight: 4, arbitrary: fc.constant(column.id) }, hostileText),
      operators: fc.oneof(fc.constant(undefined), fc.shuffledSubarray(names, { minLength: 1 })),
    })
    .map((changes) => ({ ...withSource(column), ...changes }))
}

function hasUsableIds(columns) {
  const ids = ['*', ...[...columns, ...OPT_IN_SCHEMA].map(({ id }) => id)]
  return new Set(ids).size === ids.length && !ids.includes('')
}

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

/** The random rows, and rows that hold the filter's own texts, so that those find something. */
function rowsFor(release, randomRows, state) {
  const echoes = textsIn(state).flatMap((text) =>
    [text, `x${text}x`.toUpperCase()].map((cell) => ({
      title: cell,
      notes: cell,
      status: cell,
      labels: [cell],
    })),
  )
  const isKept = ({ title, notes }) =>
    [title, notes].every((text) => isUncorrected(release, text ?? ''))
  return [...randomRows, ...echoes].filter(isKept).map((row, id) => ({
    ...row,
    id,
    code: row.title,
    path: row.notes,
    place: id % 7 ? { lat: (id % 5) - 1, lng: id % 3 ? id % 4 : 180 } : null,
  }))
}

/** The release's own generators know exactly the types and operators that it had. */
export async function generatorsOf(release) {
  const { cleanRows, contexts, hostileText, statesOf } = await import(
    release.path('test/arbitraries.ts')
  )
  const { allowedOperators } = await import(release.path('dist/columns/operators.js'))
  const variants = [...JSON.parse(release.read('test/conformance/table.json')).columns, CODE].map(
    (column) => variantsOf(column, { allowedOperators, hostileText }),
  )
  const schemas = fc.tuple(...variants).filter(hasUsableIds)
  // Made once, since to make rows takes longer than to filter them.
  const randomRows = fc.sample(cleanRows, { seed: 1, numRuns: 2 }).flat()

  /** Columns, a state on them with values from `texts`, and a context. */
  const casesWith = (texts) =>
    schemas.chain((own) =>
      fc
        .tuple(
          statesOf(columnsOf(release.modules, own), texts),
          fc.option(optInConditions, { freq: 2 }),
          contexts,
        )
        .map(([nodes, optIn, context]) => ({
          schema: [...own, ...OPT_IN_SCHEMA.map(withSource)],
          state: optIn ? [...nodes, optIn] : nodes,
          context,
        })),
    )

  return { hostileText, casesWith, rowsOf: (state) => rowsFor(release, randomRows, state) }
}
