import { defaultOperator, findOperator } from '../columns/operators.js'
import { type ReadScope, scopeInside } from '../columns/read-scope.js'
import { type Fields, isFields } from '../model/fields.js'
import type { FilterValue } from '../model/filters.js'
import { editDistance } from '../model/nearest-name.js'
import { Problem, type Reason } from '../model/problem.js'
import { isBlank } from '../values/fold.js'

/** How much input `parseFilters` accepts. */
export interface FilterLimits {
  /** Of input, as UTF-8. Default: 1,000,000. */
  bytes: number
  /** Of groups within groups. Default: 32. */
  depth: number
  /** In all. Default: 1,000. */
  conditions: number
  /** In one condition. Default: 10,000. */
  values: number
  /** Of all regular expressions and typo searches together, in steps. Default: 50,000. */
  cost: number
  /** For a database: one for each condition, and for each word in each searched column. Default: 300 in `queryTable` and `readFilterRequest`, and else none. */
  work: number
}

export const DEFAULT_LIMITS: FilterLimits = {
  bytes: 1_000_000,
  depth: 32,
  conditions: 1000,
  values: 10_000,
  cost: 50_000,
  work: Infinity,
}

const REASONS: Record<keyof FilterLimits, Reason> = {
  bytes: 'tooLong',
  depth: 'tooDeep',
  conditions: 'tooManyConditions',
  values: 'tooManyValues',
  cost: 'tooCostly',
  work: 'tooMuchWork',
}

/** Throws for a limit that would be no limit, because its name is misspelt or it is no number. */
export function limitsOf({ limits }: { limits?: Partial<FilterLimits> }): FilterLimits {
  const given = Object.entries(limits ?? {}).filter(([, limit]) => limit !== undefined)
  for (const [name, limit] of given) {
    const meant = Object.keys(DEFAULT_LIMITS).find((known) => editDistance(name, known) <= 1)
    if (meant === undefined) continue
    if (meant !== name)
      throw new Error(`filterbar: there is no limit "${name}". Did you mean "${meant}"?`)
    if (Number.isNaN(Number(limit)))
      throw new RangeError(`filterbar: limits.${name} is ${limit}. Use a number, or Infinity.`)
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) }
}

/** Throws the `Problem` that ends the reading. */
export function checkLimit(limits: FilterLimits, name: keyof FilterLimits, amount: number): void {
  if (amount <= limits[name]) return
  // The other amounts are only as far as the reading got.
  const params = { ...(name === 'work' && { amount }), limit: limits[name] }
  throw new Problem(REASONS[name], params, 'too-large')
}

/** In JSON a group is an object and an array, and a few more levels lie around and within. */
export function checkJSONDepth(limits: FilterLimits, depth: number): void {
  checkLimit(limits, 'depth', (depth - 6) / 2)
}

function byteLength(text: string, limits: FilterLimits): number {
  const isSettled = text.length > limits.bytes || !/[^ -~]/.test(text)
  if (isSettled) return text.length
  // Counted by hand, since jsdom has no TextEncoder.
  let bytes = 0
  for (const character of text) {
    const point = character.codePointAt(0)!
    bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4
  }
  return bytes
}

/** Stops as soon as a limit is passed, so a cyclic or enormous value costs no more than the limit. */
export function checkSize(input: unknown, limits: FilterLimits): void {
  let bytes = 0
  const visit = (value: unknown, depth: number): void => {
    // An array is charged before it is walked: it may be sparse and billions long.
    bytes +=
      typeof value === 'string'
        ? byteLength(value, limits)
        : Array.isArray(value)
          ? value.length
          : 1
    checkLimit(limits, 'bytes', bytes)
    checkJSONDepth(limits, depth)
    if (Array.isArray(value)) for (const item of value) visit(item, depth + 1)
    if (!isFields(value) || ArrayBuffer.isView(value)) return
    for (const key in value) {
      bytes += key.length
      visit(value[key], depth + 1)
    }
  }
  try {
    visit(input, 0)
  } catch (error) {
    // A getter or a proxy has thrown.
    throw error instanceof Problem ? error : new Problem('notFilter', { value: '{…}' }, 'syntax')
  }
}

function costOf({ columnId, operator: name, values }: Fields, scope: ReadScope): number {
  const column = typeof columnId === 'string' ? scope.columns.find(columnId) : undefined
  if (!column || column instanceof Problem || !Array.isArray(values)) return 0
  const operator = typeof name === 'string' ? findOperator(column, name) : defaultOperator(column)
  if (!operator?.cost) return 0
  const read = values
    .filter((value) => !isBlank(value))
    .map((value) => operator.kind.read(value, scope.context))
  return read.some((value) => value instanceof Problem) ? 0 : operator.cost(read as FilterValue[])
}

/** Checks a tree in the shape of the state, before its values are checked. */
export function checkTree(nodes: readonly unknown[], scope: ReadScope, limits: FilterLimits): void {
  let conditions = 0
  let cost = 0
  const visit = (node: unknown, depth: number, within: ReadScope): void => {
    const fields = isFields(node) ? node : {}
    const members = fields.and ?? fields.or ?? fields.not
    if (members !== undefined) {
      visitAll(members, depth + 1, within)
      return
    }
    checkLimit(limits, 'conditions', ++conditions)
    checkLimit(limits, 'values', Array.isArray(fields.values) ? fields.values.length : 0)
    cost += costOf(fields, within)
    checkLimit(limits, 'cost', cost)
    if (fields.where) visitAll(fields.where, depth + 1, scopeInside(within, `${fields.columnId}`))
  }
  const visitAll = (members: unknown, depth: number, within: ReadScope): void => {
    checkLimit(limits, 'depth', depth)
    for (const member of [members].flat()) visit(member, depth, within)
  }
  for (const node of nodes) visit(node, 0, scope)
}
