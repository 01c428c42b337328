/** The operators of a column, taken from the types of the operator table. */
import type { columnTypes } from '../columns/column-types.js'
import type { ColumnConfig, CustomOperator } from '../columns/config.js'
import type { emptyOperators } from '../columns/operator-pair.js'
import type { relatedType } from '../columns/types/related.js'
import type { ExpectedName } from './names.js'
import type { ExtraOperator, Listed, NoExtraOperators } from './settings.js'

type Types = typeof columnTypes & { related: typeof relatedType }

interface Names {
  name: string
  json: string
}

type NamesOf<TOperator> =
  TOperator extends CustomOperator<infer TName, infer TJson> ? { name: TName; json: TJson } : never

type OfType<TColumn, TType> = TType extends keyof Types
  ? Types[TType]['operators'][number]
  : TColumn extends { customType: { '~operator'?: infer TOperator } }
    ? NamesOf<TOperator> | (typeof emptyOperators)[number]
    : Names

/** All that the column has, whether or not it allows them. */
type Entries<TColumn extends ColumnConfig> = Extract<
  OfType<TColumn, TColumn['type']> | NamesOf<ExtraOperator<TColumn>>,
  Names
>

/** To allow one of a pair is to allow both: the count of the values picks between them. */
type ByCount =
  | ['is', 'is any of']
  | ['is not', 'is none of']
  | ['include', 'include any of']
  | ['exclude', 'exclude if any of']

type WithPartner<TName, TPair extends string[] = ByCount> = TPair extends unknown
  ? TName extends TPair[number]
    ? TPair[number]
    : TName
  : never

type Allowed<TNames, TListed> = [TListed] extends [never]
  ? TNames
  : [TListed] extends [TNames]
    ? TNames & WithPartner<TListed>
    : TNames

/** The names in the state of the operators that a column allows. */
export type OperatorOf<TColumn> = TColumn extends ColumnConfig
  ? Allowed<Entries<TColumn>['name'], Listed<TColumn, 'operators'>>
  : never

/** Their other names, as in the shared JSON. */
export type JsonOperatorOf<TColumn> = TColumn extends ColumnConfig
  ? Exclude<Entries<TColumn>['json'], Entries<TColumn>['name']>
  : never

type InOtherCase<TGiven, TNames> = TGiven extends string
  ? Lowercase<TGiven> extends TNames
    ? TGiven
    : never
  : never

export type ExpectedOperator<TGiven, TColumn> = ExpectedName<
  TGiven,
  OperatorOf<TColumn>,
  JsonOperatorOf<TColumn> | InOtherCase<TGiven, OperatorOf<TColumn> | JsonOperatorOf<TColumn>>
>

/** What a related column is once its condition has an `aggregate`. */
export type MeasureOf<TColumn> = TColumn extends { type: 'related' }
  ? (ColumnConfig<never, 'number'> | ColumnConfig<never, 'dateTime'>) & NoExtraOperators
  : never
