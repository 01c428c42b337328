/** Conditions on a related column. No subquery here reads the outer row, but for the link itself. */
import { type MeasureColumn, measureColumn } from '../../columns/measure.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { measureTest } from '../../engine/row-test.js'
import { hasLeaf, type Measure } from '../../model/plan.js'
import type { ResolvedContext } from '../../values/context.js'
import { unsupported } from '../prepare.js'
import { isEmpty } from './compile.js'
import { and, complement, join, raw, type Sql, sql, TRUE } from './fragment.js'
import { measureOf } from './measure-of.js'
import { joinedRows, type Link, lookedUp, relatedRows, someRelated } from './relation.js'
import { holdsDays, type StoredField } from './stored-field.js'
import type { StoredTable } from './stored-table.js'

const KEY = /* @__PURE__ */ raw('filterbar_key')
const VALUE = /* @__PURE__ */ raw('filterbar_value')

/** The related rows that pass `where`, each with its key and maybe a `value`. */
function linkTo(related: StoredField, where: Sql, value?: Sql, isGrouped = false): Link {
  const { dialect, field, relation } = related
  const { from, key } = joinedRows(field.join!, dialect)
  const selected = value ? sql`${key} AS ${KEY}, ${value} AS ${VALUE}` : sql`${key} AS ${KEY}`
  const grouping = isGrouped ? sql` GROUP BY ${key}` : raw('')
  return {
    dialect,
    table: sql`(SELECT ${selected} FROM ${from} WHERE ${where}${grouping}) AS filterbar_related`,
    key: KEY,
    rowKey: relation!.rowKey,
  }
}

export function hasRelatedRow(related: StoredField, where: Sql): Sql {
  return someRelated(linkTo(related, where), TRUE)
}

interface Measuring {
  related: StoredField
  table: StoredTable
  inside: StoredTable
  where: Sql
  measure: Measure
  /** Compiles the measure's test for wherever it stands. */
  testOf(measured: StoredField, table: StoredTable): Sql
}

/** A cell as it is measured. Days stay days, and other dates are milliseconds. */
function measuredCell(cell: StoredField, { aggregate }: Measure, context: ResolvedContext): Sql {
  if (cell.relation)
    throw unsupported(`${cell.dialect.name}, over a column with a join of its own,`)
  if (holdsDays(cell)) return cell.sql
  const value = measureOf(cell, context)
  return aggregate === 'sum' || aggregate === 'avg' ? cell.dialect.exact(value) : value
}

function aggregateOf({ aggregate }: Measure, cell: Sql, { dialect }: StoredField): Sql {
  if (aggregate === 'count') return sql`count(${cell})`
  if (aggregate === 'min' || aggregate === 'max') return sql`${raw(aggregate)}(${cell})`
  const of = (number: Sql): Sql =>
    aggregate === 'sum' ? sql`sum(${number})` : dialect.average(number)
  return dialect.withoutNoise?.(of(cell), of(sql`abs(${cell}) * 1.0`)) ?? of(cell)
}

/**
 * Other columns come in as arguments. ClickHouse's cache of conditions takes any two lambdas that
 * capture the same columns for one, and would skip the rows that the first did not match.
 */
function testedInLambda(
  found: Sql,
  table: StoredTable,
  test: (value: Sql, others: StoredTable) => Sql,
): Sql {
  const [names, arrays] = [[raw('filterbar_measure')], [sql`[${found}]`]]
  function otherField(columnId: string): StoredField {
    const other = table.otherField(columnId)
    const name = raw(`filterbar_other_${names.length}`)
    names.push(name)
    arrays.push(sql`[${other.sql}]`)
    return { ...other, sql: name }
  }
  const body = test(names[0]!, { ...table, otherField })
  return sql`arrayExists((${join(names, ', ')}) -> ${body}, ${join(arrays, ', ')})`
}

export function measureSql(
  { related, table, inside, where, measure, testOf }: Measuring,
  scope: ReadScope,
): Sql {
  const { dialect, column } = related
  const cell = measure.of === undefined ? undefined : inside.field(measure.of)
  const value = cell ? measuredCell(cell, measure, scope.context) : raw('1')
  const rows = cell ? and(where, complement(isEmpty(cell))) : where
  const measured = measureColumn(column, measure, scope.columns) as MeasureColumn
  const dateStorage = cell && holdsDays(cell) ? 'date' : 'epoch-ms'
  const asField = (taken: Sql): StoredField => ({
    ...related,
    sql: taken,
    column: measured,
    storage: measured.type === 'number' ? undefined : dateStorage,
    cells: undefined,
    field: {},
    relation: undefined,
  })
  const test = (taken: Sql, others = table): Sql => testOf(asField(taken), others)

  // All rows are measured in one pass, where the database can join the result well.
  if (dialect.groupsRelatedRows && !hasLeaf(measure.test, ({ kind }) => kind === 'compare')) {
    const groups = linkTo(related, rows, aggregateOf(measure, value, related), true)
    const passesWithNone = measureTest(
      measure,
      column.id,
      () => [],
      () => () => undefined,
    )({})
    return passesWithNone
      ? complement(someRelated(groups, complement(test(VALUE))))
      : someRelated(groups, test(VALUE))
  }
  const link = linkTo(related, rows, value)
  const aggregate = aggregateOf(measure, VALUE, related)
  const startsAtZero = measure.aggregate === 'count' || measure.aggregate === 'sum'
  const orZero = (found: Sql): Sql => (startsAtZero ? sql`coalesce(${found}, 0)` : found)
  // A test may name its value many times, and the subquery is to be written once.
  return dialect.runsOnShards
    ? testedInLambda(orZero(lookedUp(link, aggregate, TRUE)), table, test)
    : sql`(SELECT ${test(orZero(aggregate))} FROM ${relatedRows(link, TRUE)})`
}
