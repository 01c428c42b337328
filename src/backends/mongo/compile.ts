import type { ReadScope } from '../../columns/read-scope.js'
import { boundsTest } from '../../engine/cell-test.js'
import type { Bounds, DatePart, Numeric, Primitive, PrimitiveOf } from '../../model/plan.js'
import { plainDigits, readMachineNumber, withoutText } from '../../values/number.js'
import { isoDay } from '../../values/wall-clock.js'
import { unsupported } from '../prepare.js'
import {
  clockInterval,
  epochUnit,
  type Interval,
  isStorable,
  mayMatchEmpty,
  storedInterval,
  typedForms,
} from '../stored-values.js'
import { intlZoneName } from '../zone-name.js'
import { asExpression } from './as-expression.js'
import { and, not, nothing, or } from './documents.js'
import {
  guarded,
  hasValue,
  holds,
  isAmong,
  isString,
  numberOrNull,
  textOf,
  valueAt,
} from './expressions.js'
import type { MongoDocument } from './options.js'
import { NOT_BLANK } from './patterns.js'
import {
  hasOptionsWhere,
  isEmptyWord,
  isReadAsText,
  isVisible,
  optionTexts,
  type StoredField,
} from './stored-field.js'
import { textMatch } from './text.js'

const EARLIEST = -8.64e15

// Mongoose casts a query's operands to the field's type, and no whole type has -Infinity. NaN is less than that.
const isNumber = (path: string): MongoDocument =>
  and({ [path]: { $type: 'number' } }, holds({ $gte: [valueAt(path), -Infinity] }))

/** The driver would wrap a bigint that does not fit in 64 bits. */
const plainNumber = (value: Numeric): unknown =>
  typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? value : Number(value)

/** Only the app can make a `Decimal128`, which no double equals. */
const storedNumber = (value: Numeric, { toValue }: StoredField): unknown =>
  toValue?.(plainDigits(value)) ?? plainNumber(value)

function comparisons(
  { min, max, excludeMin, excludeMax }: Bounds,
  write = plainNumber,
): [string, unknown][] {
  const pairs: [string, Numeric | undefined][] = [
    [excludeMin ? '$gt' : '$gte', min],
    [excludeMax ? '$lt' : '$lte', max],
  ]
  return pairs.flatMap(([key, bound]) => (bound === undefined ? [] : [[key, write(bound)]]))
}

/** An expression compares across types, and null is less than any number, so `guard` goes first. */
function computed(guard: unknown, value: unknown, bounds: Bounds): MongoDocument {
  const tests = comparisons(bounds).map(([key, bound]) => ({ [key]: ['$$value', bound] }))
  return holds(guarded(guard, { $let: { vars: { value }, in: { $and: tests } } }))
}

function isFilled(stored: StoredField): MongoDocument {
  const { name, column, parts } = stored
  if (column.type === 'multiOption') return hasOptionsWhere(stored, true)
  if (column.type === 'number') return isNumber(name)
  if (column.type === 'numberRange')
    return or(isNumber(stored.part('low')), isNumber(stored.part('high')))
  if (parts) return and(...Object.values(parts).map(isNumber))
  // Mongoose takes `$regex` only for a field of strings.
  const hasText =
    column.type === 'text'
      ? { [name]: { $regex: NOT_BLANK } }
      : and(
          { [name]: { $type: 'string' } },
          hasValue(name, guarded(isString('$$member'), isVisible('$$member'))),
        )
  return or(hasText, { [name]: { $ne: null, $not: { $type: 'string' } } })
}

function dateRange(range: Bounds, stored: StoredField, { context }: ReadScope): MongoDocument {
  const { name, storage, column } = stored
  const interval = storedInterval(range, stored, context)
  if (!interval) return nothing()
  const within = (
    { start, end }: Interval,
    write: (moment: number) => unknown,
    least: unknown,
  ): MongoDocument => ({
    [name]: {
      $gte: start === undefined ? least : write(start),
      ...(end !== undefined && { $lt: write(end) }),
    },
  })
  const asDates = within(interval, (moment) => new Date(moment), new Date(EARLIEST))
  if (storage === 'date') return or(asDates, within(interval, isoDay, '0'))
  if (storage === 'iso') {
    const asInstants = within(interval, (moment) => new Date(moment).toISOString(), '0')
    const days =
      column.type === 'date' && storedInterval(range, { column, storage: 'date' }, context)
    if (!days) return asInstants
    const hasTime = { [name]: { $regex: 'T' } }
    return or(and(asInstants, hasTime), and(within(days, isoDay, '0'), not(hasTime)))
  }
  const unit = epochUnit(storage)
  return unit ? within(interval, (moment) => moment / unit, EARLIEST) : asDates
}

function rangeEnd(range: PrimitiveOf<'range'>, stored: StoredField): MongoDocument {
  const [low, high] = ['low', 'high'].map((end) => numberOrNull(valueAt(stored.part(end))))
  const [own, other] = range.end === 'low' ? [low, high] : [high, low]
  const end = { [range.end === 'low' ? '$min' : '$max']: [own, other] }
  const isOpen = not(isNumber(stored.part(range.end!)))
  const openEndPasses = boundsTest(range)(range.end === 'low' ? -Infinity : Infinity)
  return and(
    isFilled(stored),
    or(computed({ $isNumber: own }, end, range), ...(openEndPasses ? [isOpen] : [])),
  )
}

function range(
  primitive: PrimitiveOf<'range'>,
  stored: StoredField,
  scope: ReadScope,
): MongoDocument {
  const { name, column } = stored
  if (primitive.end) return rangeEnd(primitive, stored)
  if (column.type === 'number')
    return {
      [name]: Object.fromEntries(comparisons(primitive, (bound) => storedNumber(bound, stored))),
    }
  if (column.type !== 'time') return dateRange(primitive, stored, scope)
  const [$gte, $lt] = clockInterval(primitive)
  return { [name]: { $gte, $lt } }
}

const PARTS: Record<DatePart, (date: MongoDocument) => unknown> = {
  weekday: (date) => ({ $subtract: [{ $dayOfWeek: date }, 1] }),
  monthDay: (date) => ({ $add: [{ $multiply: [{ $month: date }, 100] }, { $dayOfMonth: date }] }),
  minuteOfDay: (date) => ({ $add: [{ $multiply: [{ $hour: date }, 60] }, { $minute: date }] }),
}

function dateOf(value: string, storage: StoredField['storage']): unknown {
  if (!storage) return value
  const unit = epochUnit(storage)
  if (!unit) return { $convert: { input: value, to: 'date', onError: null } }
  // Only a number lies between two numbers, and these are the ones that a date can hold.
  const fits = { $and: [{ $gt: [value, EARLIEST / unit] }, { $lt: [value, -EARLIEST / unit] }] }
  return { $cond: [fits, { $add: [new Date(0), { $multiply: [value, unit] }] }, null] }
}

/** A cell and the zone to read it in, as MongoDB's date operators take them. */
export function zonedDate({ name, storage, column }: StoredField, timeZone: string): MongoDocument {
  const date = dateOf(`$${name}`, storage)
  const timezone = storage === 'date' ? 'UTC' : intlZoneName(timeZone)
  // Text that is only a day is read as its midnight in UTC.
  const isDay = { $eq: [{ $strLenCP: textOf(`$${name}`) }, 'yyyy-mm-dd'.length] }
  const mayBeDay = storage === 'iso' && column.type === 'date'
  const zone =
    timezone === 'UTC'
      ? {}
      : { timezone: mayBeDay ? { $cond: [isDay, '+00:00', timezone] } : timezone }
  return { date, ...zone }
}

export const isDate = (value: unknown): MongoDocument => ({ $eq: [{ $type: value }, 'date'] })

function datePart(primitive: PrimitiveOf<'datePart'>, stored: StoredField): MongoDocument {
  const zoned = zonedDate(stored, primitive.timeZone)
  return computed(isDate(zoned.date), PARTS[primitive.part](zoned), primitive)
}

/** Every stored value that reads as one of these options. They are operands of `$in`, never operators. */
function storedOptions(values: string[], { toValue }: StoredField): unknown[] {
  const texts = values.filter(isStorable)
  return toValue
    ? texts.map(toValue).filter((value) => value !== undefined && value !== null)
    : [...texts, ...typedForms(texts)]
}

function filledCellDocument(
  primitive: Exclude<Primitive, { kind: 'empty' }>,
  stored: StoredField,
  scope: ReadScope,
): MongoDocument {
  const { name, column } = stored
  const isOneOf = (values: string[]): MongoDocument =>
    isReadAsText(column)
      ? hasOptionsWhere(stored, isAmong(values.filter(isStorable)))
      : { [name]: { $in: storedOptions(values, stored) } }
  switch (primitive.kind) {
    case 'range':
      return range(primitive, stored, scope)
    case 'in':
      return column.type === 'option'
        ? isOneOf(primitive.values as string[])
        : {
            [name]: {
              $in: primitive.values.map((value) =>
                typeof value === 'boolean' ? value : storedNumber(value, stored),
              ),
            },
          }
    case 'text': {
      const test = textMatch(primitive, stored)
      return mayMatchEmpty(primitive, column) ? and(isFilled(stored), test) : test
    }
    case 'overlap':
      return primitive.needed === 1
        ? isOneOf(primitive.values)
        : and(...primitive.values.map((value) => isOneOf([value])))
    case 'size':
      return and(isFilled(stored), computed(true, { $size: optionTexts(stored) }, primitive))
    case 'datePart':
      return datePart(primitive, stored)
    case 'custom': {
      const test = primitive.operator.mongo?.(primitive.values, {
        field: name,
        part: stored.part,
        valueAt,
      })
      if (!test) throw unsupported('MongoDB')
      const { $expr, ...query } = test as MongoDocument
      return and(isFilled(stored), $expr === undefined ? query : { ...query, ...holds($expr) })
    }
  }
}

/** The tests for a cell that is one of the column's words for nothing. `optionTexts` has its own. */
function emptyWordTests({ name, column }: StoredField): MongoDocument[] {
  const words = column.cells?.empty?.filter(isStorable) ?? []
  if (words.length === 0 || column.type === 'multiOption') return []
  const numbers = words.flatMap((word) => withoutText(readMachineNumber(word)) ?? [])
  const days = words
    .map((word) => new Date(`${word}T00:00:00.000Z`))
    .filter((day) => !Number.isNaN(day.getTime()))
  const values = [...typedForms(words), ...numbers, ...days]
  const isWord = { $cond: [isString('$$member'), isEmptyWord('$$member', column), isAmong(values)] }
  return [hasValue(name, isWord)]
}

export function primitiveDocument(
  primitive: Primitive,
  stored: StoredField,
  scope: ReadScope,
): MongoDocument {
  const asWords = emptyWordTests(stored)
  if (primitive.kind === 'empty') return or(not(isFilled(stored)), ...asWords)
  return and(filledCellDocument(primitive, stored, scope), ...asWords.map(not))
}

/** An expression for whether a cell is not empty. */
export function hasCell(stored: StoredField, scope: ReadScope): unknown {
  return asExpression(
    not(primitiveDocument({ kind: 'empty', columnId: stored.column.id }, stored, scope)),
  )
}
