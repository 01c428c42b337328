import { isPlainObject } from '../model/fields.js'
import { isPromise } from '../model/is-promise.js'
import { didYouMean } from '../model/nearest-name.js'

/** One test of the value at a path. */
export interface Test {
  kind: 'test'
  path: string[]
  /** A `$` operator, or `search` or `predicate`. */
  operator: string
  operand: unknown
  /** From the nearest `$caseSensitive` around it. */
  caseSensitive?: boolean
}

/** An expression with its shorthands spelt out, and the parts that are switched off left out. */
export type Clause = Test | { kind: 'and' | 'or' | 'not'; clauses: Clause[] }

const OPERATORS =
  '$eq $ne $gt $gte $lt $lte $in $nin $exists $and $or $not $contains $startsWith $endsWith $like $roughlyContains $regex $caseSensitive $all $sameMembers $size $hasKey $hasValue $recent $upcoming $dayOfWeek $timeOfDay $age $isWeekday $isWeekend $isBefore $isAfter $near $geoBox $geoPolygon'.split(
    ' ',
  )

export const COMPARE_LISTS = ['$in', '$nin', '$all', '$sameMembers']
const TAKE_LISTS = ['$and', '$or', ...COMPARE_LISTS, '$timeOfDay', '$geoPolygon']

export function isPathOperand(operand: unknown): operand is { $path: unknown } {
  return isPlainObject(operand) && '$path' in operand
}

export function expressionError(path: string[], message: string): Error {
  return new Error(
    `filterbar: ${message}${path.length > 0 ? ` It is at "${path.join('.')}".` : ''}`,
  )
}

/** Any other function shows that it gives a promise only when it is called. */
export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]'
}

export function asyncTestError(path: string[]): Error {
  return expressionError(
    path,
    'a test is an async function, whose promise would pass every row. Use await from(rows).where(…).all(), which waits for it.',
  )
}

/** Ignoring a misspelt key would widen the result. */
export function checkKeys({ operator, operand, path }: Omit<Test, 'kind'>, known: string[]): void {
  if (!isPlainObject(operand))
    throw expressionError(path, `${operator} takes { ${known.join(', ')} }.`)
  const unknown = Object.keys(operand).find((key) => !known.includes(key))
  if (unknown === undefined) return
  const fix = didYouMean(unknown, known) ?? `Use ${known.join(', ')}.`
  throw expressionError(path, `${operator} has the unknown key "${unknown}". ${fix}`)
}

function testOf(operator: string, operand: unknown, path: string[]): Test {
  const test: Test = { kind: 'test', path, operator, operand }
  if ([operand].flat().some(isPromise))
    throw expressionError(path, 'a value is a promise. Await it first.')
  if (isPathOperand(operand)) checkKeys({ ...test, operator: '$path' }, ['$path'])
  if (operator !== 'predicate' && isAsyncFunction(operand))
    throw expressionError(path, `${operator} takes a value, not an async function.`)
  return test
}

function grouped(kind: 'and' | 'or', members: (Clause | undefined)[]): Clause | undefined {
  const clauses = members.flatMap((clause) =>
    clause?.kind === kind ? clause.clauses : (clause ?? []),
  )
  return clauses.length > 1 ? { kind, clauses } : clauses[0]
}

function operatorClause(operator: string, operand: unknown, path: string[]): Clause | undefined {
  if (!OPERATORS.includes(operator)) {
    const fix = didYouMean(operator, OPERATORS) ?? ''
    throw expressionError(path, `unknown operator "${operator}". ${fix}`.trimEnd())
  }
  if (operand === undefined) return undefined
  const isOtherList = COMPARE_LISTS.includes(operator) && isPathOperand(operand)
  if (TAKE_LISTS.includes(operator) && !Array.isArray(operand) && !isOtherList)
    throw expressionError(path, `${operator} takes an array.`)
  if (operator === '$and' || operator === '$or') {
    return grouped(
      operator === '$and' ? 'and' : 'or',
      (operand as unknown[]).map((member) => clauseOf(member, path)),
    )
  }
  if (operator !== '$not') return testOf(operator, operand, path)
  const inner = clauseOf(operand, path)
  return inner && { kind: 'not', clauses: [inner] }
}

/** The test that this one is the exact complement of, if it is a negative one. */
export function positiveOf(test: Test): Test | undefined {
  const { operator, operand } = test
  if (operator === '$exists') return operand ? undefined : { ...test, operand: true }
  const opposite = { $ne: '$eq', $nin: '$in' }[operator]
  return opposite === undefined ? undefined : { ...test, operator: opposite }
}

export function predicatesOf(clause: Clause | undefined): unknown[] {
  if (!clause) return []
  if (clause.kind !== 'test') return clause.clauses.flatMap(predicatesOf)
  return clause.operator === 'predicate' ? [clause.operand] : []
}

export function mapTests(clause: Clause, change: (test: Test) => Test): Clause {
  if (clause.kind === 'test') return change(clause)
  return { ...clause, clauses: clause.clauses.map((member) => mapTests(member, change)) }
}

function withCase(
  clause: Clause | undefined,
  caseSensitive: unknown,
  path: string[],
): Clause | undefined {
  if (caseSensitive === undefined) return clause
  if (typeof caseSensitive !== 'boolean')
    throw expressionError(path, '$caseSensitive takes true or false.')
  // A test that has its own keeps it.
  return clause && mapTests(clause, (test) => ({ caseSensitive, ...test }))
}

export function clauseOf(expression: unknown, path: string[] = []): Clause | undefined {
  const test = (operator: string): Test => testOf(operator, expression, path)
  if (expression === undefined) return undefined
  if (typeof expression === 'function') return test('predicate')
  if (typeof expression === 'string' && path.length === 0)
    return expression.trim() ? test('search') : undefined
  if (Array.isArray(expression)) return test('$in')
  if (!isPlainObject(expression) || '$path' in expression) return test('$eq')
  const { $caseSensitive, ...conditions } = expression
  const members = Object.entries(conditions).map(([key, value]) =>
    key.startsWith('$')
      ? operatorClause(key, value, path)
      : clauseOf(value, [...path, ...key.split('.')]),
  )
  return withCase(grouped('and', members), $caseSensitive, path)
}
