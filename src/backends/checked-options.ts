/** What the back ends' options expect, once the columns are known. See `checks/checked.ts`. */
import type { AnyColumns, CheckedOptions, IfKnown } from '../checks/checked.js'
import type { At, ExpectedFilters } from '../checks/filters.js'
import type { ExpectedNames, FormerPath, IdOfType, Inside, PathOfType } from '../checks/names.js'
import type { ExpectedSort } from '../checks/sorts.js'
import type { ColumnConfig } from '../columns/config.js'
import type { ColumnSummary } from '../formats/table/exchange.js'
import type { FiltersInput } from '../model/filters.js'

type Fields<TColumn extends ColumnConfig, TField> = {
  [TOwn in TColumn as TOwn['id']]?:
    | string
    | undefined
    | (TOwn extends { type: 'related' } ? RelatedField<Inside<TOwn>, TField> : TField)
}

type RelatedField<TInner extends ColumnConfig, TField> = IfKnown<
  TInner,
  Omit<TField, 'fields'> & { fields?: Fields<TInner, TField> | undefined },
  TField
>

type ById<TId extends string, TValue> = { readonly [TKey in TId]?: TValue }

type Dated = 'date' | 'dateTime'
type Counted = 'option' | 'multiOption' | 'boolean' | 'number'

type Summaries<TColumn extends ColumnConfig> = {
  readonly [TId in IdOfType<TColumn, 'number' | Dated>]?: readonly (TId extends IdOfType<
    TColumn,
    'number'
  >
    ? keyof ColumnSummary
    : 'min' | 'max')[]
}

type NamesIn<TList> = TList extends readonly (infer TItem)[]
  ? TItem extends string
    ? TItem
    : keyof TItem & string
  : Extract<TList, string>

/** The names that a table is known to have, besides the ids of its columns. */
export type OtherNames<TGiven, TColumn extends ColumnConfig> =
  | 'id'
  | NamesIn<At<TGiven, 'select' | 'rowKey'>>
  | (keyof Parameters<TColumn['accessor']>[0] & string)

type ValueIn<TRecord> = NonNullable<TRecord>[keyof NonNullable<TRecord>]

/** Each back end has some of these keys. */
interface Expected<TOptions, TGiven, TColumn extends ColumnConfig, TOtherNames> {
  fields: Fields<TColumn, Extract<ValueIn<At<TOptions, 'fields'>>, object>>
  lockedFilters: ExpectedFilters<At<TGiven, 'lockedFilters'>, TColumn>
  facets: ExpectedNames<At<TGiven, 'facets'>, PathOfType<TColumn, Counted>, FormerPath<TColumn>>
  remoteOptions: ExpectedNames<
    At<TGiven, 'remoteOptions'>,
    IdOfType<TColumn, 'option' | 'multiOption'>,
    FormerPath<TColumn>
  >
  histograms: ExpectedNames<
    At<TGiven, 'histograms'>,
    IdOfType<TColumn, 'number' | Dated>,
    FormerPath<TColumn>
  >
  summaries: Summaries<TColumn>
  sortOrder: ById<PathOfType<TColumn, 'text' | 'option'>, 'declared' | 'caseless'>
  sortable: ExpectedNames<At<TGiven, 'sortable'>, PathOfType<TColumn, string>, TOtherNames>
  defaultSort: ExpectedSort<At<TGiven, 'defaultSort'>, PathOfType<TColumn, string>, TOtherNames>
  joinWhere: ById<PathOfType<TColumn, string>, ValueIn<At<TOptions, 'joinWhere'>>>
}

/** The options of a back end, or the scope of one request. `TOtherNames` may be sorted by too. */
export type CheckedBackEnd<
  TOptions,
  TColumns extends AnyColumns,
  TGiven,
  TOtherNames = OtherNames<TGiven, TColumns[number]>,
  TMoreExpected = unknown,
> = CheckedOptions<
  TColumns,
  TOptions,
  TGiven,
  Expected<TOptions, TGiven, TColumns[number], TOtherNames> & TMoreExpected
>

/** For options with a `where`: to infer them all as `const` would narrow the type of its parameters. */
export interface GivenLists<TLocked = FiltersInput, TFacets = readonly string[]> {
  lockedFilters?: TLocked
  facets?: TFacets
}
