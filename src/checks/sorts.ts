/** Sorts as text, such as `status,-points`. */
import type { IsWide, OtherText, When } from './checked.js'

type NamesIn<TSort> = TSort extends readonly (infer TName)[]
  ? TName
  : TSort extends `${infer TFirst},${infer TRest}`
    ? NamesIn<TFirst> | NamesIn<TRest>
    : TSort extends `-${infer TName}`
      ? TName
      : TSort

type Tail<TText> = TText extends `${string}${infer TRest}` ? TRest : never

type Swapped<TText> = TText extends `${infer TFirst}${infer TSecond}${infer TRest}`
  ? `${TSecond}${TFirst}${TRest}`
  : never

/** Yes if the first letter is wrong, missing, extra or swapped with the second, and the rest is right. */
type IsSlipAtStart<TGiven, TName> =
  | (Tail<TName> extends TGiven | Tail<TGiven> ? 'yes' : never)
  | (TName extends Tail<TGiven> | Swapped<TGiven> ? 'yes' : never)

/** Yes if two texts differ by one such slip at most, at any place. */
type IsSlip<TGiven, TName> = TName extends `${infer TFirst}${infer TRest}`
  ? TGiven extends `${TFirst}${infer TGivenRest}`
    ? IsSlip<TGivenRest, TRest>
    : IsSlipAtStart<TGiven, TName>
  : TGiven extends ''
    ? 'yes'
    : Tail<TGiven> extends ''
      ? 'yes'
      : never

/** The names in `TGiven` that are no slip for one of `TNames`. They may be fields that the types know nothing of. */
export type UnlikeAny<TGiven, TNames> =
  NamesIn<TGiven> extends infer TName
    ? TName extends unknown
      ? [IsSlip<TName, TNames>] extends [never]
        ? TName
        : never
      : never
    : never

type IsRight<TSort, TNames> = TSort extends string
  ? [Exclude<NamesIn<TSort>, TNames | '' | `${string}%${string}`>] extends [never]
    ? 'yes'
    : IsWide<TSort>
  : never

/** The keys before the first wrong one, so that the editor and the error offer what may follow them. */
type RightStart<TSort, TNames> = TSort extends `${infer TFirst},${infer TRest}`
  ? NamesIn<TFirst> extends TNames
    ? `${TFirst},${RightStart<TRest, TNames>}`
    : ''
  : ''

/** A sort by `TNames`. Those in `TUnlisted` are right too, but are not offered. */
export type ExpectedSort<TGiven, TNames extends string, TUnlisted = never> = [TGiven] extends [
  unknown,
]
  ?
      | `${RightStart<TGiven, TNames | TUnlisted>}${'' | '-'}${TNames}`
      | When<IsRight<TGiven, TNames | TUnlisted>, OtherText>
  : never
