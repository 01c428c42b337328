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

/** A value, or another field of the same row. */
type Operand<TRow, TValue> = TValue | { $path: Path<TRow> }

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

interface DateOperators<TRow> extends Ordered<Operand<TRow, Date | string>> {
  $isBefore?: Operand<TRow, Date | string>
  $isAfter?: Operand<TRow, Date | string>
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

interface TextOperators<TRow> {
  $contains?: Operand<TRow, string>
  $startsWith?: Operand<TRow, string>
  $endsWith?: Operand<TRow, string>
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

interface ListOperators<TItem> {
  $contains?: Subset<TItem>
  $all?: readonly Subset<TItem>[]
  /** The same members, in any order. */
  $sameMembers?: readonly TItem[]
  $size?: Count
}

interface KeyedOperators<TKey, TEntry, TWhole> {
  $hasKey?: TKey
  $hasValue?: TEntry
  $size?: Count
  /** Has all of these entries, at any depth. */
  $contains?: Subset<TWhole>
}

type Widened<TValue> = TValue extends number | bigint
  ? number extends TValue
    ? number | bigint
    : bigint extends TValue
      ? number | bigint
      : TValue
  : TValue

interface Equality<TRow, TValue> {
  $eq?: Operand<TRow, TValue | null>
  $ne?: Operand<TRow, TValue | null>
  $in?: readonly (TValue | null)[]
  $nin?: readonly (TValue | null)[]
}

type LeafOperators<TRow, TValue> = Equality<TRow, Widened<TValue>> &
  ([TValue] extends [Date]
    ? DateOperators<TRow>
    : [TValue] extends [string]
      ? TextOperators<TRow> & (string extends TValue ? DateOperators<TRow> : Ordered<string>)
      : [TValue] extends [number | bigint]
        ? Ordered<Operand<TRow, number | bigint>>
        : unknown)

type Nested<TRow, TValue, TVerdict> = {
  [TPath in Path<TValue>]?: Condition<TRow, ValueAt<TValue, TPath>, TVerdict>
}

type Inner<TRow, TItem, TVerdict> = [TItem] extends [Leaf]
  ? LeafOperators<TRow, TItem>
  : Nested<TRow, TItem, TVerdict>

type Operators<TRow, TValue, TVerdict> = ([TValue] extends [Leaf]
  ? LeafOperators<TRow, TValue>
  : [TValue] extends [List<unknown>]
    ? ListOperators<ItemOf<TValue>> & Omit<Inner<TRow, ItemOf<TValue>, TVerdict>, '$contains'>
    : [TValue] extends [ReadonlyMap<infer TKey, infer TEntry>]
      ? KeyedOperators<TKey, TEntry, TValue>
      : string extends keyof TValue
        ? KeyedOperators<string, TValue[keyof TValue], TValue> | Nested<TRow, TValue, TVerdict>
        : KeyedOperators<keyof TValue, TValue[keyof TValue], TValue> &
            Nested<TRow, TValue, TVerdict>) &
  ([TValue] extends [GeoPoint | { coordinates: readonly number[] }] ? GeoOperators : unknown)

interface OwnCase {
  /** Whether the text tests in this object mind case and accents, whatever the options say. */
  $caseSensitive?: boolean
}

interface Logic<TRow, TValue, TVerdict> extends OwnCase {
  $and?: readonly (Condition<TRow, TValue, TVerdict> | undefined)[]
  $or?: readonly (Condition<TRow, TValue, TVerdict> | undefined)[]
  $not?: Condition<TRow, TValue, TVerdict>
  /** Whether the value is there and not empty. */
  $exists?: boolean
}

type Bare<TValue> = Widened<Extract<ItemOf<TValue>, Leaf>>

/** What may be said of one value of a row. */
type Condition<TRow, TValue, TVerdict> =
  | Bare<NonNullable<TValue>>
  | readonly (Bare<NonNullable<TValue>> | null)[]
  | null
  | ((value: TValue, row: TRow) => TVerdict)
  | (Logic<TRow, TValue, TVerdict> & Operators<TRow, NonNullable<TValue>, TVerdict>)

interface RowLogic<TRow, TVerdict> extends OwnCase {
  $and?: readonly ExpressionOf<TRow, TVerdict>[]
  $or?: readonly ExpressionOf<TRow, TVerdict>[]
  $not?: ExpressionOf<TRow, TVerdict>
}

/** `TVerdict` is what its functions give. */
type ExpressionOf<TRow, TVerdict> =
  | undefined
  | string
  | ([NonNullable<TRow>] extends [Leaf | List<unknown>]
      ? Condition<TRow, TRow, TVerdict>
      : ((row: TRow) => TVerdict) | (RowLogic<TRow, TVerdict> & Nested<TRow, TRow, TVerdict>))

/** A filter written in code, typed by the row. `undefined` switches a part off. */
export type Expression<TRow> = ExpressionOf<TRow, boolean>

/** An expression whose functions may give promises. */
export type AsyncExpression<TRow> = ExpressionOf<TRow, boolean | PromiseLike<boolean>>
