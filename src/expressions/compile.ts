import { joinTests, type RowTest } from '../engine/row-test.js'
import { checkRowOptions } from '../formats/narrowing-options.js'
import { boundedCache } from '../model/bounded-cache.js'
import { isPlainObject } from '../model/fields.js'
import { membersOf } from '../values/cells/shapes.js'
import { resolveContext } from '../values/context.js'
import { type Clause, COMPARE_LISTS, clauseOf, positiveOf, type Test } from './clause.js'
import { quickTest } from './quick-test.js'
import type { ExpressionOptions } from './types.js'
import { ORDERINGS, typeFor, valueTest } from './value-test.js'
import { alongPath, isEmptyValue, isNumber, valuesAt } from './values.js'

/** `$in` may mix types, and each is read in its own way. */
function splitByType(test: Test): Test[] {
  const groups = new Map<unknown, unknown[]>()
  const others: Test[] = []
  for (const operand of test.operand as unknown[]) {
    const type = isEmptyValue(operand) ? undefined : typeFor({ ...test, operand })
    if (!type) others.push({ ...test, operator: '$eq', operand })
    else if (groups.has(type)) groups.get(type)!.push(operand)
    else groups.set(type, [operand])
  }
  return [...[...groups.values()].map((operand) => ({ ...test, operand })), ...others]
}

/** The operand differs from row to row, so the test is made again for each distinct one. */
function againstField(test: Test, otherPath: string, options: ExpressionOptions): RowTest {
  const tests = boundedCache<unknown, RowTest>(1000)
  const order = ORDERINGS[test.operator] as ((a: unknown, b: unknown) => boolean) | undefined
  const isQuantity = (value: unknown): boolean => isNumber(value) || value instanceof Date
  const keys = otherPath.split('.')
  return (row) =>
    valuesAt(keys, row).some((operand) => {
      if (isEmptyValue(operand)) return false
      const own = order && isQuantity(operand) ? valuesAt(test.path, row) : []
      if (own.length === 1 && isQuantity(own[0])) return order!(own[0], operand)
      // Lists are seldom the same object twice, and one that is may have changed.
      if (COMPARE_LISTS.includes(test.operator))
        return rowTest({ ...test, operand: membersOf(operand) ?? [operand] }, options)(row)
      return tests(operand, () => rowTest({ ...test, operand }, options))(row)
    })
}

function rowTest(test: Test, options: ExpressionOptions): RowTest {
  const { path, operator, operand } = test
  const positive = positiveOf(test)
  if (positive) return joinTests('not', [rowTest(positive, options)])
  if (isPlainObject(operand) && typeof operand.$path === 'string')
    return againstField(test, operand.$path, options)
  const parts = (operator === '$in' ? splitByType(test) : [test]).map((part): RowTest => {
    const passes = alongPath(path, valueTest(part, options))
    return (row) => passes(row, row)
  })
  return quickTest(test, parts.length === 1 ? parts[0]! : joinTests('or', parts), options)
}

export function clauseTest(clause: Clause | undefined, options: ExpressionOptions): RowTest {
  if (!clause) return () => true
  if (clause.kind === 'test') {
    const { caseSensitive = options.caseSensitive } = clause
    return rowTest(clause, { ...options, caseSensitive })
  }
  return joinTests(
    clause.kind,
    clause.clauses.map((member) => clauseTest(member, options)),
  )
}

/** Reads the clock once, so that every part of an expression agrees on `now`. */
export function frozenClock(options: ExpressionOptions = {}): ExpressionOptions {
  checkRowOptions(options)
  return { ...options, now: resolveContext(options).now }
}

export function expressionTest(expression: unknown, options?: ExpressionOptions): RowTest {
  return clauseTest(clauseOf(expression), frozenClock(options))
}
