/** The ids of columns, alone and in lists. */
import type { ColumnConfig } from '../columns/config.js'
import type { SEARCH_ID } from '../model/filters.js'
import type { AnyColumns, IsWide, OtherText, Tuple, When, WhenGeneric } from './checked.js'
import type { Listed, NoExtraOperators } from './settings.js'

/**
 * The id of one of these columns.
 *
 * @example
 * const pinned: ColumnId<typeof columnsConfig>[] = ['status']
 */
export type ColumnId<TColumns extends AnyColumns> = TColumns[number]['id']

type OrUnknown<TColumn> = [TColumn] extends [never] ? ColumnConfig : TColumn

/** The columns of a related column's rows. */
export type Inside<TColumn> = OrUnknown<Extract<Listed<TColumn, 'columns'>, ColumnConfig>>

export type SearchColumn = ColumnConfig<never, 'text', unknown, typeof SEARCH_ID> & NoExtraOperators

/** The ids of the columns that can be of a type. */
export type IdOfType<TColumn, TType extends string> = TColumn extends ColumnConfig
  ? [TColumn['type'] & TType] extends [never]
    ? never
    : TColumn['id']
  : never

/** The same at any depth, as paths such as `orders.status`. */
export type PathOfType<TColumn, TType extends string> = TColumn extends ColumnConfig
  ? string extends TColumn['id']
    ? string
    :
        | IdOfType<TColumn, TType>
        | (TColumn extends { type: 'related' }
            ? `${TColumn['id']}.${PathOfType<Inside<TColumn>, TType>}`
            : never)
  : never

/** Paths with a former id in them. */
export type FormerPath<TColumn> = TColumn extends ColumnConfig
  ? string extends TColumn['id']
    ? never
    :
        | Extract<Listed<TColumn, 'formerIds'>, string>
        | `${Extract<Listed<TColumn, 'formerIds'>, string>}.${string}`
        | `${TColumn['id']}.${FormerPath<Inside<TColumn>>}`
  : never

/** The compiler makes this once for a table, where a search would go through the columns for each id. */
type ById<TColumn extends ColumnConfig> = { [TOwn in TColumn as TOwn['id']]: TOwn }

type WithFormerId<TColumn, TId> = TColumn extends unknown
  ? TId extends Listed<TColumn, 'formerIds'>
    ? TColumn
    : never
  : never

/**
 * The column that an id or a config means. A `string` means an unknown column. So does a wrong id,
 * which is then the only error.
 */
export type ColumnNamed<TColumn extends ColumnConfig, TRef> = TRef extends { id: infer TId }
  ? ColumnNamed<TColumn, TId>
  : TRef extends TColumn['id'] | SearchColumn['id']
    ? ById<TColumn | SearchColumn> extends Record<`${TRef}`, infer TOwn>
      ? TOwn
      : never
    : OrUnknown<WithFormerId<TColumn, TRef>>

type IsAmong<TGiven, TNames> = TGiven extends TNames ? 'yes' : IsWide<TGiven>

/** One of `TNames`. Those in `TUnlisted` are right too, but are not offered. Generic code needs the `& string`. */
export type ExpectedName<TGiven, TNames, TUnlisted = never> = [TGiven] extends [unknown]
  ? (TNames & string) | When<IsAmong<TGiven, TNames | TUnlisted>, OtherText>
  : never

export type ExpectedNames<TGiven, TNames, TUnlisted = never> =
  | WhenGeneric<TGiven, readonly string[]>
  | (TGiven extends Tuple
      ? { readonly [TPlace in keyof TGiven]: ExpectedName<TGiven[TPlace], TNames, TUnlisted> }
      : TGiven extends readonly (infer TName)[]
        ? readonly ExpectedName<TName, TNames, TUnlisted>[]
        : never)

/** What finds a column besides its id. */
export type OtherId<TColumn> = Listed<TColumn, 'formerIds'> | typeof SEARCH_ID

export type ExpectedId<TGiven, TColumn extends ColumnConfig> = ExpectedName<
  TGiven,
  TColumn['id'],
  OtherId<TColumn>
>

export type ExpectedIds<TGiven, TColumn extends ColumnConfig> = ExpectedNames<
  TGiven,
  TColumn['id'],
  OtherId<TColumn>
>
