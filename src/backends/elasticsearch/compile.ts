import type { ReadScope } from '../../columns/read-scope.js'
import type { Bounds, Numeric, Primitive, PrimitiveOf } from '../../model/plan.js'
import { unsupported } from '../prepare.js'
import { BLANKS, clockInterval, mayMatchEmpty, storedInterval } from '../stored-values.js'
import { intlZoneName } from '../zone-name.js'
import { isOneOfOptions, labelMatch } from './choices.js'
import { needExpensive, needScripts } from './cluster-limits.js'
import { isFilled } from './filled.js'
import { isOneOfNumbers, numberRange, rangeEnd, wholeBounds } from './numbers.js'
import { and, exists, foreign, not, nothing, type Query, scripted, terms } from './queries.js'
import { DATE_PART_TEST, SIZE_TEST } from './scripts.js'
import { partOf, type StoredField } from './stored-field.js'
import { textMatch } from './text.js'

/** Named in each query, so that the format of the field plays no part. */
export const ISO_FORMAT = 'strict_date_optional_time'

export const isoText = (moment: number): string => new Date(moment).toISOString()

function dateRange(range: Bounds, stored: StoredField, { context }: ReadScope): Query {
  const interval = storedInterval(range, stored, context)
  if (!interval) return nothing()
  const { start, end } = interval
  if (start === undefined && end === undefined) return exists(stored.indexed)
  const ends = {
    ...(start !== undefined && { gte: isoText(start) }),
    ...(end !== undefined && { lt: isoText(end) }),
  }
  return { range: { [stored.indexed]: { ...ends, format: ISO_FORMAT } } }
}

function range(primitive: PrimitiveOf<'range'>, stored: StoredField, scope: ReadScope): Query {
  const { column, indexed, cluster } = stored
  if (primitive.end) return rangeEnd(primitive, stored)
  if (column.type === 'number') return numberRange(primitive, stored)
  if (column.type !== 'time') return dateRange(primitive, stored, scope)
  needExpensive(cluster)
  const [gte, lt] = clockInterval(primitive)
  return { range: { [indexed]: { gte, lt } } }
}

function isOneOf({ values }: PrimitiveOf<'in'>, stored: StoredField): Query {
  if (stored.column.type === 'option') return isOneOfOptions(values as string[], stored)
  if (stored.column.type === 'boolean') return terms(stored.indexed, values)
  return isOneOfNumbers(values as Numeric[], stored)
}

function custom({ operator, values }: PrimitiveOf<'custom'>, stored: StoredField): Query {
  const part = (name: string): string => partOf(stored, name)
  const query = operator.elasticsearch?.(values, { field: stored.indexed, part })
  if (!query) throw unsupported('Elasticsearch')
  return and(isFilled(stored), foreign(query))
}

export function primitiveQuery(primitive: Primitive, stored: StoredField, scope: ReadScope): Query {
  const { column, indexed: field, storage, cluster } = stored
  switch (primitive.kind) {
    case 'empty':
      return not(isFilled(stored))
    case 'range':
      return range(primitive, stored, scope)
    case 'in':
      return isOneOf(primitive, stored)
    case 'text': {
      const test = (primitive.subject === 'label' ? labelMatch : textMatch)(primitive, stored)
      return mayMatchEmpty(primitive, column) ? and(isFilled(stored), test) : test
    }
    case 'overlap':
      return primitive.needed === 1
        ? isOneOfOptions(primitive.values, stored)
        : and(...primitive.values.map((value) => isOneOfOptions([value], stored)))
    case 'size':
      needScripts(cluster)
      return scripted(isFilled(stored), SIZE_TEST, {
        field,
        blanks: BLANKS,
        ...wholeBounds(primitive),
      })
    case 'datePart':
      needScripts(cluster)
      return scripted(exists(field), DATE_PART_TEST, {
        field,
        part: primitive.part,
        zone: storage === 'date' ? 'UTC' : intlZoneName(primitive.timeZone),
        ...wholeBounds(primitive),
      })
    case 'custom':
      return custom(primitive, stored)
  }
}
