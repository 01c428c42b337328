import type { GeoPoint } from '../extensions/geo/geometry.js'
import type { FilterContext } from '../values/context.js'

/** The context of an expression. */
export interface ExpressionOptions extends Omit<FilterContext, 'locale'> {
  /** Makes text operators and searches compare with exact case and accents. */
  caseSensitive?: boolean
}

type Leaf = string | number | bigint | boolean | Date
// A Map has the shape of a ReadonlySet, but for its `get`.
type List<TItem> = readonly TItem[] | (ReadonlySet<TItem> & { get?: never })
type ItemOf<TValue> = TValue extends List<unknown> & Iterable<infer TItem>
  ? NonNullable<TItem>
  : TValue

/** The keys that lead further. A list is looked through; a Map is not. */
type Fields<TValue> =
  ItemOf<NonNullable<TValue>> extends infer TItem
    ? TItem extends
        | Leaf
        | ReadonlyMap<unknown, unknown>
        | List<unknown>
        | ((...args: never) => unknown)
      ? never
      : TItem
    : never

type Deeper = [never, 0, 1, 2]

/** Dotted paths of up to four keys; nest objects to go deeper. The limit lets a row refer to itself. */
export type Path<TRow, TDepth extends number = 3> = [TDepth] extends [never]
  ? never
  : Fields<TRow> extends infer TFields
    ? TFields extends object
      ? {
          [TKey in keyof TFields & string]: TKey | `${TKey}.${Path<TFields[TKey], Deeper[TDepth]>}`
        }[keyof TFields & string]
      : never
    : never

export type ValueAt<TRow, TPath> =
  Fields<TRow> extends infer TFields
    ? TFields extends object
      ? TPath extends keyof TFields
        ? TFields[TPath]
        : TPath extends `${infer THead extends keyof TFields & string}.${infer TRest}`
          ? ValueAt<TFields[THead], TRest>
          : never
      : never
    : never

/** What every part of an expression needs to know of the whole. */
interface Whole<TRow = unknown, TVerdict = unknown, TShape = unknown> {
  row: TRow
  verdict: TVerdict
  shape: TShape
}

/** A value, or another field of the same row. */
type Operand<TWhole extends Whole, TValue> = TValue | { $path: Path<TWhole['shape']> }

interface Ordered<TOperand> {
  $gt?: TOperand
  $gte?: TOperand
  $lt?: TOperand
  $lte?: TOperand
}

/** A whole number, or a comparison with one. */
export type Count = number | (Ordered<number> & { $eq?: number })

/** `7d`, `24h`: a number and one of `min h d w mo y`. */
type Duration = `${number}${'min' | 'h' | 'd' | 'w' | 'mo' | 'y'}`

interface DateOperators<TWhole extends Whole> {
  $isBefore?: Operand<TWhole, Date | string>
  $isAfter?: Operand<TWhole, Date | string>
  $recent?: Duration
  $upcoming?: Duration
  /** 0 is Sunday. */
  $dayOfWeek?: number | readonly number[]
  /** From and to, as `HH:mm`. It may wrap past midnight. */
  $timeOfDay?: readonly [string, string]
  $age?: { years?: Count; months?: Count; days?: Count }
  $isWeekday?: boolean
  $isWeekend?: boolean
}

interface TextOperators<TWhole extends Whole> {
  $contains?: Operand<TWhole, string>
  $startsWith?: Operand<TWhole, string>
  $endsWith?: Operand<TWhole, string>
  $like?: string
  /** Has each word, with one slip at most in a word of five or more characters and no digit. */
  $roughlyContains?: string
  $regex?: RegExp | string
}

interface GeoOperators {
  /** Distances are in metres. */
  $near?: { center: GeoPoint; maxDistance?: number; minDistance?: number }
  $geoBox?: { southWest: GeoPoint; northEast: GeoPoint }
  $geoPolygon?: readonly GeoPoint[]
}

type Subset<TValue> = TValue extends Leaf
  ? TValue
  : TValue extends List<unknown> & Iterable<infer TItem>
    ? readonly Subset<TItem>[]
    : TValue extends ReadonlyMap<string, infer TEntry>
      ? Record<string, Subset<TEntry>>
      : { [TKey in keyof TValue]?: Subset<TValue[TKey]> }

interface ListOperators<TWhole extends Whole, TItem> {
  $contains?: Subset<TItem>
  $all?: Operand<TWhole, readonly Subset<TItem>[]>
  /** The same members, in any order. */
  $sameMembers?: Operand<TWhole, readonly TItem[]>
  $size?: Count
}

interface KeyedOperators<TKey, TEntry, TContainer> {
  $hasKey?: TKey
  $hasValue?: TEntry
  $size?: Count
  /** Has all of these entries, at any depth. */
  $contains?: Subset<TContainer>
}

type Widened<TValue> = TValue extends number | bigint
  ? number extends TValue
    ? number | bigint
    : bigint extends TValue
      ? number | bigint
      : TValue
  : TValue

interface Equality<TWhole extends Whole, TValue> {
  $eq?: Operand<TWhole, TValue | null>
  $ne?: Operand<TWhole, TValue | null>
  $in?: Operand<TWhole, readonly (TValue | null)[]>
  $nin?: Operand<TWhole, readonly (TValue | null)[]>
}

/** `TThen`, if the value may be of that kind. */
type IfAny<TValue, TKind, TThen, TElse = unknown> = [Extract<TValue, TKind>] extends [never]
  ? TElse
  : TThen

/** A union of literals is not taken for dates. */
type IfDates<TValue, TThen, TElse = unknown> = string extends TValue
  ? TThen
  : IfAny<TValue, Date, TThen, TElse>

type Bound<TWhole extends Whole, TValue> =
  | IfAny<TValue, number | bigint, Operand<TWhole, number | bigint>, never>
  | IfDates<TValue, Operand<TWhole, Date | string>, IfAny<TValue, string, string, never>>

/** A union such as `number | string` has the operators of each of its members. */
type LeafOperators<TWhole extends Whole, TValue> = Equality<TWhole, Widened<TValue>> &
  IfAny<TValue, string | number | bigint | Date, Ordered<Bound<TWhole, TValue>>> &
  IfAny<TValue, string, TextOperators<TWhole>> &
  IfDates<TValue, DateOperators<TWhole>>

type Nested<TWhole extends Whole, TValue> = {
  [TPath in Path<TValue>]?: Condition<TWhole, ValueAt<TValue, TPath>>
}

type Inner<TWhole extends Whole, TItem> = [TItem] extends [Leaf]
  ? LeafOperators<TWhole, TItem>
  : Nested<TWhole, TItem>

type Operators<TWhole extends Whole, TValue> = ([TValue] extends [Leaf]
  ? LeafOperators<TWhole, TValue>
  : [TValue] extends [List<unknown>]
    ? ListOperators<TWhole, ItemOf<TValue>> & Omit<Inner<TWhole, ItemOf<TValue>>, '$contains'>
    : [TValue] extends [ReadonlyMap<infer TKey, infer TEntry>]
      ? KeyedOperators<TKey, TEntry, TValue>
      : string extends keyof TValue
        ? KeyedOperators<string, TValue[keyof TValue], TValue> | Nested<TWhole, TValue>
        : KeyedOperators<keyof TValue, TValue[keyof TValue], TValue> & Nested<TWhole, TValue>) &
  ([TValue] extends [GeoPoint | { coordinates: readonly number[] }] ? GeoOperators : unknown)

interface OwnCase {
  /** Whether the text tests in this object mind case and accents, whatever the options say. */
  $caseSensitive?: boolean
}

interface Logic<TWhole extends Whole, TValue> extends OwnCase {
  $and?: readonly (Condition<TWhole, TValue> | undefined)[]
  $or?: readonly (Condition<TWhole, TValue> | undefined)[]
  $not?: Condition<TWhole, TValue>
  /** Whether the value is there and not empty. */
  $exists?: boolean
}

type Bare<TValue> = Widened<Extract<ItemOf<TValue>, Leaf>>

/** What may be said of one value of a row. */
type Condition<TWhole extends Whole, TValue> =
  | Bare<NonNullable<TValue>>
  | readonly (Bare<NonNullable<TValue>> | null)[]
  | null
  | ((value: TValue, row: TWhole['row']) => TWhole['verdict'])
  | (Logic<TWhole, TValue> & Operators<TWhole, NonNullable<TValue>>)

interface RowLogic<TRow, TVerdict, TShape> extends OwnCase {
  $and?: readonly ExpressionOf<TRow, TVerdict, TShape>[]
  $or?: readonly ExpressionOf<TRow, TVerdict, TShape>[]
  $not?: ExpressionOf<TRow, TVerdict, TShape>
}

/** Its functions give `TVerdict`, and its paths are those of `TShape`. */
export type ExpressionOf<TRow, TVerdict, TShape = TRow> =
  | undefined
  | string
  | ([NonNullable<TShape>] extends [Leaf | List<unknown>]
      ? Condition<Whole<TRow, TVerdict, TShape>, TShape>
      :
          | ((row: TRow) => TVerdict)
          | (RowLogic<TRow, TVerdict, TShape> & Nested<Whole<TRow, TVerdict, TShape>, TShape>))

/** A filter written in code, typed by the row. `undefined` switches a part off. */
export type Expression<TRow> = ExpressionOf<TRow, boolean>

/**
 * A function as the whole expression, whose value is then the row. It has overloads of its own, since
 * within `Expression<T>` its parameters get no types while `T` is a type parameter.
 */
export type RowFunction<TRow> = (value: TRow, row: TRow) => boolean

export type AsyncVerdict = boolean | PromiseLike<boolean>

/**
 * TypeScript cannot list the paths of a type parameter such as `T extends { age: number }`. Inferring
 * `TShape` through this mapped type gives its constraint, whose paths it can.
 */
export type Shaped<TShape> = { [TKey in keyof TShape]: TShape[TKey] } & object
