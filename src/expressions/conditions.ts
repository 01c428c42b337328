import type { ColumnConfig } from '../columns/config.js'
import { type GeoPoint, readPoint } from '../extensions/geo/geometry.js'
import type { ForeignCondition } from '../formats/shapes/condition.js'
import { type Fields, isPlainObject } from '../model/fields.js'
import { excerpt } from '../model/problem.js'
import { isBlank } from '../values/fold.js'
import { readNumeric } from '../values/number.js'
import { checkKeys, expressionError, type Test } from './clause.js'

/** A test, said with the operator table. */
export type Said = ForeignCondition | { and: Said[] } | { or: Said[] } | { not: Said }

const is = (operator: string, ...values: unknown[]): Said => ({ operator, values })
const EMPTY = is('empty')
const onlyIf = (flag: unknown, said: Said): Said => (flag ? said : { not: said })

const SAME_NAME: Record<string, string> = {
  $gt: 'gt',
  $gte: 'gte',
  $lt: 'lt',
  $lte: 'lte',
  $isBefore: 'before',
  $isAfter: 'after',
  $contains: 'contains',
  $startsWith: 'starts_with',
  $endsWith: 'ends_with',
  $like: 'like',
  $roughlyContains: 'roughly_contains',
  $recent: 'in_last',
  $upcoming: 'in_next',
}

/** A whole number or a comparison, as the least and greatest that it allows. */
export function countBounds({
  operand,
  path,
}: Pick<Test, 'operand' | 'path'>): [min: number, max: number] {
  const given = (isPlainObject(operand) ? operand : { $eq: operand }) as Record<
    string,
    number | undefined
  >
  const [wrong] =
    Object.entries(given).find(
      ([key, value]) =>
        !/^\$(eq|[gl]te?)$/.test(key) || (value !== undefined && !Number.isInteger(value)),
    ) ?? []
  if (wrong)
    throw expressionError(
      path,
      `"${wrong}" does not compare with a whole number here. Use $eq, $gt, $gte, $lt or $lte.`,
    )
  const { $eq, $gt = -Infinity, $gte = -Infinity, $lt = Infinity, $lte = Infinity } = given
  return [Math.max($eq ?? -Infinity, $gt + 1, $gte), Math.min($eq ?? Infinity, $lt - 1, $lte)]
}

const AGE_UNITS: Record<string, string> = { years: 'y', months: 'mo', days: 'd' }

/** Someone is 18 from their 18th birthday up to the day before their 19th. */
function age(test: Test): Said {
  checkKeys(test, Object.keys(AGE_UNITS))
  const { operand, path } = test
  const tests = Object.entries(operand as object).flatMap(([name, count]) => {
    const unit = AGE_UNITS[name]
    if (count === undefined) return []
    const [min, max] = countBounds({ operand: count, path })
    const ago = (amount: number): string =>
      `today${amount < 0 ? '+' : '-'}${Math.abs(amount)}${unit}`
    return [
      is('on_or_before', ago(Math.max(min, 0))),
      ...(max < Infinity ? [is('after', ago(max + 1))] : []),
    ]
  })
  return { and: tests }
}

function place(test: Test): Said {
  const { operator, operand, path } = test
  const corner = (point: unknown): number[] => {
    const read = readPoint(point as GeoPoint)
    if (!read) throw expressionError(path, `${operator} needs points such as { lat, lng }.`)
    return [read.lat, read.lng]
  }
  if (operator === '$geoPolygon') return is('in_polygon', ...(operand as unknown[]).flatMap(corner))
  if (operator === '$geoBox') {
    checkKeys(test, ['southWest', 'northEast'])
    const { southWest, northEast } = operand as Fields
    return is('in_box', ...corner(southWest), ...corner(northEast))
  }
  checkKeys(test, ['center', 'maxDistance', 'minDistance'])
  const center = corner((operand as Fields).center)
  const [maxDistance, minDistance] = ['maxDistance', 'minDistance'].map((key) => {
    const given = (operand as Fields)[key]
    if (given === undefined) return undefined
    const metres = Number(readNumeric(given))
    if (metres >= 0) return metres
    throw expressionError(path, `$near has the ${key} ${excerpt(given)}. Give 0 or more metres.`)
  })
  const outer = maxDistance === undefined ? { not: EMPTY } : is('near', ...center, maxDistance)
  // A millimetre less, so that the least distance is included, as the greatest is.
  return minDistance
    ? { and: [outer, is('not_near', ...center, Math.max(0, minDistance - 0.001))] }
    : outer
}

function among(values: unknown[]): Said {
  const filled = values.filter((value) => !isBlank(value))
  return {
    or: [
      ...(filled.length > 0 ? [{ operator: 'in', values: filled }] : []),
      ...(filled.length < values.length ? [EMPTY] : []),
    ],
  }
}

function size(test: Test): Said {
  const [min, max] = countBounds(test)
  const counted =
    max >= Math.max(min, 1)
      ? [is('count_between', Math.max(min, 1), max < Infinity ? max : null)]
      : []
  return { or: [...counted, ...(min <= 0 && max >= 0 ? [EMPTY] : [])] }
}

/** Gives nothing for a test that no operator of the table can say. An `or` of nothing is false. */
export function saidWithOperators(
  test: Test,
  { type }: Pick<ColumnConfig, 'type'>,
): Said | undefined {
  const { operator, operand } = test
  if (Object.hasOwn(SAME_NAME, operator)) return is(SAME_NAME[operator]!, operand)
  switch (operator) {
    case 'search':
      return is('contains', operand)
    case '$eq':
    case '$ne':
      return onlyIf(operator === '$eq', isBlank(operand) ? EMPTY : is('eq', operand))
    case '$in':
    case '$nin':
      return onlyIf(operator === '$in', among(operand as unknown[]))
    case '$exists':
      return onlyIf(!operand, EMPTY)
    case '$all':
    case '$sameMembers':
      return {
        operator: operator === '$all' ? 'includes_all' : 'includes_exactly',
        values: operand as unknown[],
      }
    case '$size':
      return size(test)
    case '$dayOfWeek':
      return { or: [operand].flat().length > 0 ? [is('on_weekday', ...[operand].flat())] : [] }
    case '$isWeekday':
    case '$isWeekend':
      return (operator === '$isWeekday') === Boolean(operand)
        ? is('on_weekday', 1, 2, 3, 4, 5)
        : is('on_weekday', 6, 0)
    case '$timeOfDay':
      return is(type === 'time' ? 'between' : 'time_between', ...(operand as unknown[]))
    case '$age':
      return age(test)
    case '$near':
    case '$geoBox':
    case '$geoPolygon':
      return place(test)
    default:
      return undefined
  }
}
