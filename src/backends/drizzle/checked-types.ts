/** The columns of a `drizzleTable`, as the checks in `checks` read them. */

import type { Table } from 'drizzle-orm'
import type { IsWide, Tuple, WhenGeneric } from '../../checks/checked.js'
import type { At } from '../../checks/filters.js'
import type { ExpectedName } from '../../checks/names.js'
import type { NoExtraOperators } from '../../checks/settings.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ColumnDataType } from '../../model/filters.js'
import type { CheckedBackEnd } from '../checked-options.js'
import type { ColumnEntry, DrizzleTableOptions, KeyOf, RelatedEntry } from './types.js'

type FactsOf<TTable extends Table, TId> =
  TId extends KeyOf<TTable> ? TTable['_']['columns'][TId]['_'] : { data: unknown }

type TypeOfCells<TCell> = TCell extends boolean
  ? 'boolean'
  : TCell extends number | bigint
    ? 'number'
    : TCell extends Date
      ? 'dateTime'
      : TCell extends string
        ? 'text' | 'number' | 'dateTime' | 'time'
        : ColumnDataType

/** All that `typeOf` in `infer-column.ts` may give. Drizzle has decimals, and some dates, as text. */
type InferredType<TFacts extends { data: unknown }> = TFacts extends { dataType: 'array' }
  ? 'multiOption'
  : TFacts extends { enumValues: readonly (infer TValue extends string)[] }
    ? [IsWide<TValue>] extends [never]
      ? 'option'
      : TypeOfCells<TFacts['data']>
    : TypeOfCells<TFacts['data']>

type Settings =
  | 'operators'
  | 'extraOperators'
  | 'customType'
  | 'options'
  | 'formerIds'
  | 'cells'
  | 'transformOptionFn'

export type ConfigOf<TTable extends Table, TEntry> = TEntry extends string
  ? ConfigOf<TTable, { id: TEntry }>
  : TEntry extends { id: infer TId extends string }
    ? (TEntry extends { table: infer TRelated extends Table; columns: readonly (infer TInner)[] }
        ? ColumnConfig<never, 'related', unknown, TId> & { columns: ConfigOf<TRelated, TInner>[] }
        : TEntry extends { type: infer TType extends ColumnDataType }
          ? ColumnConfig<never, TType, unknown, TId>
          : ColumnConfig<
              never,
              InferredType<FactsOf<TTable, TId>>,
              FactsOf<TTable, TId>['data'],
              TId
            >) &
        Pick<TEntry, keyof TEntry & Settings> &
        ('extraOperators' extends keyof TEntry ? unknown : NoExtraOperators)
    : never

type ExpectedEntry<TGiven, TTable extends Table> = TGiven extends {
  table: infer TRelated extends Table
  columns: infer TInner
}
  ? Omit<RelatedEntry, 'columns'> & { columns: ExpectedEntries<TInner, TRelated> }
  : TGiven extends { type: string }
    ? ColumnEntry<string>
    : TGiven extends { id: infer TId }
      ? Omit<Partial<ColumnConfig>, 'id'> & { id: ExpectedName<TId, `${KeyOf<TTable>}`> }
      : ExpectedName<TGiven, `${KeyOf<TTable>}`>

/** A related column's `columns` are keys of its own table. */
type ExpectedEntries<TGiven, TTable extends Table> =
  | WhenGeneric<TGiven, readonly ColumnEntry<string>[]>
  | (TGiven extends Tuple
      ? { readonly [TPlace in keyof TGiven]: ExpectedEntry<TGiven[TPlace], TTable> }
      : readonly ColumnEntry<string>[])

export type CheckedDrizzleOptions<
  TTable extends Table,
  TColumn extends ColumnEntry<KeyOf<TTable>>,
  TSelected extends string,
  TGiven,
> = unknown extends TGiven
  ? TGiven & { columns: readonly TColumn[] }
  : CheckedBackEnd<
      DrizzleTableOptions<KeyOf<TTable>, TColumn, TSelected>,
      ConfigOf<TTable, TColumn>[],
      TGiven,
      KeyOf<TTable>,
      { columns: ExpectedEntries<At<TGiven, 'columns'>, TTable> }
    >
