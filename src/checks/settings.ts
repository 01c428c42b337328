/**
 * What a column's type says of its settings. An object has them under their own keys. The builder
 * has optional marks, such as `~options`, so that its columns stay plain `ColumnConfig`s.
 */
import type { CustomOperator } from '../columns/config.js'
import type { OtherText } from './checked.js'

/** Yes if the column is known to have the setting. */
export type Has<TColumn, TKey extends string> =
  TColumn extends Record<TKey, unknown> ? 'yes' : `~${TKey}` extends keyof TColumn ? 'yes' : never

type MemberOf<TList> = TList extends readonly (infer TMember)[] ? TMember : never

/** The members of a list that the column is known to have, such as its `operators`. */
export type Listed<TColumn, TKey extends string> =
  TColumn extends Record<TKey, infer TList>
    ? MemberOf<TList>
    : MemberOf<TColumn[`~${TKey}` & keyof TColumn]>

/** Without this mark, a `ColumnConfig` may have any. */
export type NoExtraOperators = { '~noExtraOperators'?: true }

/** The app's own operators that the column may have. An annotation such as `ColumnConfig<…>` hides which. */
export type ExtraOperator<TColumn> = TColumn extends unknown
  ? 'yes' extends Has<TColumn, 'extraOperators'>
    ? Listed<TColumn, 'extraOperators'>
    : keyof NoExtraOperators extends keyof TColumn
      ? never
      : 'extraOperators' extends keyof TColumn
        ? CustomOperator<OtherText>
        : never
  : never
