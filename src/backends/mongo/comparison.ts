import type { ReadScope } from '../../columns/read-scope.js'
import type { Clock, Comparison, Order } from '../../model/plan.js'
import { plainDigits } from '../../values/number.js'
import { DAY } from '../../values/wall-clock.js'
import { hasCell, isDate, zonedDate } from './compile.js'
import { guarded, holds, numberOrNull, textOf, trimmed, valueAt } from './expressions.js'
import { foldedCell } from './folded-cell.js'
import type { MongoDocument } from './options.js'
import { optionTexts, type StoredField } from './stored-field.js'

const ORDERS: Record<Order, string> = {
  '<': '$lt',
  '<=': '$lte',
  '=': '$eq',
  '>=': '$gte',
  '>': '$gt',
}

const [OWN, OTHER] = ['$$own', '$$other']
const lengthOf = (text: string): unknown => ({ $strLenCP: text })
const TAIL = { $max: [0, { $subtract: [lengthOf(OWN), lengthOf(OTHER)] }] }

const TESTS = {
  contains: { $gte: [{ $indexOfBytes: [OWN, OTHER] }, 0] },
  startsWith: { $eq: [{ $substrCP: [OWN, 0, lengthOf(OTHER)] }, OTHER] },
  endsWith: { $eq: [{ $substrCP: [OWN, TAIL, lengthOf(OTHER)] }, OTHER] },
  overlaps: { $gt: [{ $size: { $setIntersection: [OWN, OTHER] } }, 0] },
  hasAll: { $setIsSubset: [OTHER, OWN] },
  hasSame: { $setEquals: [OWN, OTHER] },
}

/** The date at which UTC's clocks show what the zone's do, `months` later. Null for a cell that is no date. */
export function wallDate(stored: StoredField, { timeZone, isDay }: Clock, months = 0): unknown {
  const zoned = zonedDate(stored, timeZone)
  const clock = isDay ? [] : ['hour', 'minute', 'second', 'millisecond']
  const parts = Object.fromEntries(
    ['year', 'day', ...clock].map((name) => [name, `$$parts.${name}`]),
  )
  const inMonth = (later: number, day: unknown = parts.day): unknown => ({
    $dateFromParts: { ...parts, month: { $add: ['$$parts.month', later] }, day },
  })
  // January 31 and a month would run on into March.
  const wall =
    months === 0
      ? inMonth(0)
      : { $min: [inMonth(months), { $subtract: [inMonth(months + 1, 1), DAY] }] }
  return {
    $cond: [
      isDate(zoned.date),
      { $let: { vars: { parts: { $dateToParts: zoned } }, in: wall } },
      null,
    ],
  }
}

function comparableText({ name, folded }: StoredField, caseSensitive: boolean): unknown {
  const text = textOf(`$${name}`)
  if (caseSensitive) return trimmed(text)
  if (folded) return textOf(`$${folded}`)
  const isPlain = { $not: [{ $regexMatch: { input: text, regex: '[^ -~]|  ' } }] }
  return trimmed({ $toLower: { $cond: [isPlain, text, foldedCell(text)] } })
}

/** The two cells, as they are compared. */
function sidesOf(comparison: Comparison, own: StoredField, other: StoredField): unknown[] {
  switch (comparison.of) {
    case 'number': {
      const [cell, otherCell] = [own, other].map(({ name }) => numberOrNull(valueAt(name)))
      if (comparison.plus === undefined) return [cell, otherCell]
      const terms = [otherCell, plainDigits(comparison.plus)].map((term) => ({ $toDecimal: term }))
      return [{ $toDecimal: cell }, { $add: terms }]
    }
    case 'date': {
      const { clocks, months, plus } = comparison
      return [wallDate(own, clocks[0]), { $add: [wallDate(other, clocks[1], months), plus] }]
    }
    case 'text':
      return [own, other].map((stored) => comparableText(stored, comparison.caseSensitive))
    case 'boolean':
      return [valueAt(own.name), valueAt(other.name)]
    case 'option':
    case 'list':
      return [optionTexts(own), optionTexts(other)]
  }
}

export function comparisonDocument(
  comparison: Comparison,
  own: StoredField,
  other: StoredField,
  scope: ReadScope,
): MongoDocument {
  const { relation } = comparison
  const sides = sidesOf(comparison, own, other)
  const test =
    relation in ORDERS
      ? { [ORDERS[relation as Order]]: [OWN, OTHER] }
      : TESTS[relation as keyof typeof TESTS]
  // A cell of another type, which is not empty, has no number or date either.
  const areRead = { $and: [OWN, OTHER].map((side) => ({ $ne: [side, null] })) }
  const compared = {
    $let: { vars: { own: sides[0], other: sides[1] }, in: guarded(areRead, test) },
  }
  return holds(guarded({ $and: [hasCell(own, scope), hasCell(other, scope)] }, compared))
}
