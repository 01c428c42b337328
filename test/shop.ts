// Customers with a company, orders with lines, and random filters over them all.
import fc from 'fast-check'
import { columnsFromSchema } from 'filterbar/core'

const typed = (types) => Object.entries(types).map(([id, type]) => ({ id, type }))
const lines = typed({ sku: 'option', qty: 'number', tags: 'multiOption' })
const orders = [
  ...typed({ total: 'number', paid: 'number', status: 'option', note: 'text' }),
  ...typed({ due: 'date', shipped: 'date', placed: 'dateTime', seen: 'dateTime' }),
  { id: 'lines', type: 'related', columns: lines },
]
export const schema = [
  ...typed({ name: 'text', nick: 'text', credit: 'number', tier: 'option', wish: 'option' }),
  ...typed({ active: 'boolean', known: 'boolean', tags: 'multiOption', wants: 'multiOption' }),
  ...typed({ born: 'date', met: 'dateTime' }),
  { id: 'company', type: 'related', columns: typed({ title: 'text', country: 'option' }) },
  { id: 'orders', type: 'related', columns: orders },
]
export const columns = columnsFromSchema(schema)

const TEXTS = ['Ada', ' ada ', 'Åda', 'Adam', 'dam', 'Straße', 'STRASSE', 'a%', '_', 'Ёж', 'еж', '']
const OPTIONS = ['a', 'A', 'b', 'c']
const DAYS = ['2026-01-31', '2026-02-28', '2026-03-01', '2026-03-07', '2026-03-08', '2026-03-09']
const INSTANTS = [
  ...['2026-01-31T23:30', '2026-02-28T23:30', '2026-03-01T05:00', '2026-03-01T04:59'],
  ...['2026-03-07T17:00', '2026-03-08T16:00', '2026-03-08T17:00', '2026-03-09T03:59'],
].map((time) => `${time}:00.000Z`)

/** `numbers` are the cells of number columns. */
export function shopOf(numbers) {
  const cells = {
    text: fc.constantFrom(...TEXTS),
    number: fc.constantFrom(...numbers),
    option: fc.constantFrom(...OPTIONS, ' '),
    boolean: fc.boolean(),
    multiOption: fc.array(fc.constantFrom(...OPTIONS), { maxLength: 3 }),
    date: fc.constantFrom(...DAYS),
    dateTime: fc.constantFrom(...INSTANTS),
  }
  const sample = (list, count, seed) => {
    const own = list.filter(({ type }) => type !== 'related')
    const record = fc.record(
      Object.fromEntries(own.map(({ id, type }) => [id, fc.option(cells[type])])),
    )
    return fc
      .sample(record, { numRuns: count, seed, unbiased: true })
      .map((row, id) => ({ id, ...row }))
  }
  const companies = sample(schema.at(-2).columns, 6, 1)
  const tables = {
    companies,
    customers: sample(schema, 50, 2).map((row) => ({
      ...row,
      company_id: row.id % 8 === 7 ? null : row.id % 8,
    })),
    orders: sample(orders, 110, 3).map((row) => ({
      ...row,
      customer_id: row.id % 13 ? (row.id ** 2 + row.id * 7) % 53 : null,
    })),
    lines: sample(lines, 130, 4).map((row) => ({ ...row, order_id: (row.id * row.id) % 101 })),
  }
  const rows = tables.customers.map((customer) => ({
    ...customer,
    company: companies[customer.company_id] ?? null,
    orders: tables.orders
      .filter(({ customer_id }) => customer_id === customer.id)
      .map((order) => ({
        ...order,
        lines: tables.lines.filter(({ order_id }) => order_id === order.id),
      })),
  }))
  return { tables, rows }
}

const VALUES = {
  text: TEXTS.filter((text) => text.trim()),
  number: [-1, 0, 0.3, 0.5, 1, 2, 3],
  option: OPTIONS,
  boolean: [true, false],
  multiOption: OPTIONS,
  date: DAYS,
  dateTime: DAYS,
}
const DATE_OPERATORS = [
  'is',
  'is_not',
  'before',
  'on_or_before',
  'after',
  'on_or_after',
  'between',
  'not_between',
]
const OPERATORS = {
  text: ['contains', 'not_contains', 'is', 'is_not', 'starts_with', 'ends_with', 'like'],
  number: [
    'equals',
    'not_equals',
    'less_than',
    'less_than_or_equal',
    'greater_than',
    'greater_than_or_equal',
    'between',
    'not_between',
    'is_any_of',
  ],
  option: ['is', 'is_not', 'is_any_of'],
  boolean: ['is', 'is_not'],
  multiOption: ['is_any_of', 'is_not_any_of', 'includes_all', 'includes_exactly'],
  date: DATE_OPERATORS,
  dateTime: DATE_OPERATORS,
}
const SHIFTS = ['1d', '-1d', '1w', '1mo', '-1mo', '-1y', '23h', '24h', '-1h', '1min']
const kindOf = (type) => (type === 'dateTime' ? 'date' : type)

/** The operator and values of a condition on a type, among the columns of `list`. */
function testOf(type, list) {
  const others = list.filter((column) => kindOf(column.type) === kindOf(type))
  const pluses = { number: [0.1, -0.2, 1], date: SHIFTS }[kindOf(type)] ?? []
  const refs = others.flatMap(({ id }) => [
    { column: id },
    ...pluses.map((plus) => ({ column: id, plus })),
  ])
  const value = fc.oneof(
    fc.constantFrom(...VALUES[type]),
    ...(refs.length > 0 ? [fc.constantFrom(...refs)] : []),
  )
  return fc.constantFrom(...OPERATORS[type], 'empty', 'not_empty').chain((operator) => {
    const length = /empty/.test(operator) ? 0 : /between|any_of|includes_all/.test(operator) ? 2 : 1
    return fc
      .array(value, { minLength: length, maxLength: length })
      .map((values) => ({ operator, values }))
  })
}

function relatedOf({ id, columns: inner }, list) {
  const where = fc.array(nodeOf(inner), { maxLength: 2 })
  const measures = inner.flatMap(({ id: of, type }) => {
    const aggregates =
      { number: ['sum', 'avg', 'min', 'max'], date: ['min', 'max'] }[kindOf(type)] ?? []
    return aggregates.map((aggregate) =>
      testOf(type, list).map((test) => ({ aggregate, of, ...test })),
    )
  })
  const head = fc.oneof(
    fc.constantFrom('some', 'none', 'every').map((operator) => ({ operator })),
    fc.oneof(
      testOf('number', list).map((test) => ({ aggregate: 'count', ...test })),
      ...measures,
    ),
  )
  return fc.tuple(head, where).map(([rest, nodes]) => ({ field: id, ...rest, where: nodes }))
}

/** A node of the shared JSON. */
export function nodeOf(list) {
  const conditions = list.map((column) =>
    column.type === 'related'
      ? { weight: column.columns.length, arbitrary: relatedOf(column, list) }
      : {
          weight: 1,
          arbitrary: testOf(column.type, list).map((test) => ({ field: column.id, ...test })),
        },
  )
  const leaf = fc.oneof(...conditions)
  return fc.oneof(
    { weight: 12, arbitrary: leaf },
    { weight: 1, arbitrary: leaf.map((node) => ({ ...node, disabled: true })) },
    { weight: 1, arbitrary: leaf.map((not) => ({ not })) },
    { weight: 2, arbitrary: fc.tuple(leaf, leaf).map((or) => ({ or })) },
  )
}

export const filters = fc.array(nodeOf(schema), { minLength: 1, maxLength: 2 })
