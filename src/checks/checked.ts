/**
 * How a signature refuses a wrong literal, and yet takes a `string`. No plain type does that, so the
 * signature infers what was given, and works out from it what was expected. The compiler then
 * reports the difference in its own words, at the place of the mistake.
 *
 * The rule throughout: a type is refused only if no value of it could be right.
 */
import type { ColumnConfig } from '../columns/config.js'

export type AnyColumns = readonly ColumnConfig[]

/**
 * `TType` if the answer is `'yes'`, and nothing if it is `never`. An answer that waits for a type
 * parameter counts as yes, so generic code compiles. A conditional type would refuse it.
 */
export type When<TAnswer extends 'yes', TType> = { yes: TType }[TAnswer]

/** `TType`, but only inside a function in which `TGiven` is a type parameter. */
export type WhenGeneric<TGiven, TType> = When<[TGiven] extends [unknown] ? never : 'yes', TType>

/** Yes for `string`, a pattern or a branded string, whose values cannot be listed. */
export type IsWide<TText> = TText extends string
  ? Record<never, never> extends Record<TText, true>
    ? 'yes'
    : never
  : never

/** Any string. Unlike `string`, it leaves the literals beside it for the editor to complete. */
export type OtherText = string & {}

/** Keeps an alias's name off a type, so that an error lists the members instead. */
export type SpeltOut<TType> = TType

type LacksIds<TColumn extends ColumnConfig> = [TColumn] extends [never]
  ? 'yes'
  : IsWide<TColumn['id']>

/** `TStrict` if the compiler knows the id of every column, and otherwise `TPlain`. */
export type IfKnown<TColumn extends ColumnConfig, TStrict, TPlain> = SpeltOut<
  | When<[LacksIds<TColumn>] extends [never] ? 'yes' : never, TStrict>
  | When<LacksIds<TColumn>, TPlain>
>

/**
 * A parameter that infers `TGiven`, and must then be `TExpected`. For unknown columns it is `TPlain`.
 * The compiler infers from every branch, taken or not. In a union, it would infer only one side of a `? :`.
 */
export type Checked<TColumns extends AnyColumns, TGiven, TExpected, TPlain> = unknown extends TGiven
  ? TGiven
  : IfKnown<TColumns[number], TExpected, TPlain>

/**
 * The same for a method, whose columns are settled before it is called. For unknown columns it is
 * exactly `TPlain`, so a function that wraps the method sees nothing generic.
 */
export type CheckedInMethod<TColumns extends AnyColumns, TGiven, TExpected, TPlain> = IfKnown<
  TColumns[number],
  unknown extends TGiven ? TGiven : TExpected,
  TPlain
>

/**
 * Options or props that infer `TGiven`, or the types in it. The keys of `TExpected` are then checked against it.
 * Generic code reads its keys from both branches, so each has all of `TOptions`.
 */
export type CheckedOptions<TColumns extends AnyColumns, TOptions, TGiven, TExpected> = [
  TColumns,
  TGiven,
] extends [unknown, unknown]
  ? IfKnown<TColumns[number], Options<TOptions, TColumns[number], TExpected>, TOptions>
  : TGiven & TOptions

/** Error messages show this name. */
type Options<TOptions, TColumn extends ColumnConfig, TExpected> = {
  [TKey in keyof TOptions]: TKey extends keyof TExpected
    ? IfKnown<TColumn, TExpected[TKey], TOptions[TKey]> | Extract<TOptions[TKey], undefined>
    : TOptions[TKey]
}

/** A list that was written out, so that each place has a type of its own. */
export type Tuple = readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
