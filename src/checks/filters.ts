/** Whole filters, node by node. */
import type { ColumnConfig } from '../columns/config.js'
import type {
  Aggregate,
  ConditionInput,
  FilterNodeInput,
  FiltersInput,
  Group,
} from '../model/filters.js'
import type { AnyColumns, Checked, IfKnown, Tuple, WhenGeneric } from './checked.js'
import type { ColumnNamed, ExpectedId, Inside, SearchColumn } from './names.js'
import type { ExpectedOperator, JsonOperatorOf, MeasureOf, OperatorOf } from './operators.js'
import type { ExpectedValues, ValueFor } from './values.js'

/** What was given under a key. */
export type At<TGiven, TKey extends string> = TGiven extends unknown
  ? TKey extends keyof TGiven
    ? TGiven[TKey]
    : undefined
  : never

type Checks = 'columnId' | 'operator' | 'values' | 'where' | 'of'

/** `TSubject` is the condition's own column, or what it measures. */
interface Condition<TGiven, TScope extends ColumnConfig, TColumn, TSubject>
  extends Omit<ConditionInput, Checks> {
  columnId: ExpectedId<At<TGiven, 'columnId'>, TScope>
  operator?: ExpectedOperator<At<TGiven, 'operator'>, TSubject>
  values?: ExpectedValues<At<TGiven, 'values'>, TSubject, TScope>
  where?: ExpectedWhere<At<TGiven, 'where'>, TColumn>
  of?: ExpectedId<At<TGiven, 'of'>, Inside<TColumn>>
}

type ExpectedCondition<TGiven, TScope extends ColumnConfig, TColumn> = Condition<
  TGiven,
  TScope,
  TColumn,
  TColumn | ('aggregate' extends keyof TGiven ? MeasureOf<TColumn> : never)
>

export type ExpectedNode<TGiven, TScope extends ColumnConfig> =
  | WhenGeneric<TGiven, FilterNodeInput>
  | (TGiven extends { columnId: infer TId extends string }
      ?
          | ExpectedCondition<TGiven, TScope, ColumnNamed<TScope, TId>>
          | WhenGeneric<TId, ConditionInput>
      : TGiven extends { and: infer TNodes extends object }
        ? Group & { and: ExpectedFilters<TNodes, TScope> }
        : TGiven extends { or: infer TNodes extends object }
          ? Group & { or: ExpectedFilters<TNodes, TScope> }
          : TGiven extends { not: infer TNode extends object }
            ? Group & { not: ExpectedNode<TNode, TScope> }
            : FilterNodeInput)

export type ExpectedFilters<TGiven, TScope extends ColumnConfig> =
  | WhenGeneric<TGiven, FiltersInput>
  | (TGiven extends Tuple
      ? { readonly [TPlace in keyof TGiven]: ExpectedNode<TGiven[TPlace], TScope> }
      : TGiven extends readonly []
        ? FiltersInput
        : TGiven extends readonly (infer TNode)[]
          ? readonly ExpectedNode<TNode, TScope>[]
          : never)

/** The conditions on a related column's rows. */
export type ExpectedWhere<TGiven, TColumn> = IfKnown<
  Inside<TColumn>,
  ExpectedFilters<TGiven, Inside<TColumn>>,
  FiltersInput
>

/** A parameter for filters on these columns. */
export type CheckedFilters<TGiven, TColumns extends AnyColumns> = Checked<
  TColumns,
  TGiven,
  ExpectedFilters<TGiven, TColumns[number]>,
  FiltersInput
>

interface ConditionOn<TColumn extends ColumnConfig, TScope extends ColumnConfig>
  extends Omit<ConditionInput, Checks | 'aggregate'> {
  columnId: TColumn['id']
  operator?: `${OperatorOf<TColumn | MeasureOf<TColumn>> | JsonOperatorOf<TColumn | MeasureOf<TColumn>>}`
  values?: readonly ValueFor<TColumn | MeasureOf<TColumn>, TScope>[]
  where?: FiltersFor<Inside<TColumn>[]>
  aggregate?: Aggregate
  of?: Inside<TColumn>['id']
}

type ConditionFor<TColumn, TScope extends ColumnConfig> = TColumn extends ColumnConfig
  ? ConditionOn<TColumn, TScope>
  : never

type NodeFor<TScope extends ColumnConfig> =
  | ConditionFor<TScope | SearchColumn, TScope>
  | (Group & { and: readonly NodeFor<TScope>[] })
  | (Group & { or: readonly NodeFor<TScope>[] })
  | (Group & { not: NodeFor<TScope> })

/**
 * Filters on these columns, for a list that is written apart from where it is used. It takes no `string` as an id.
 *
 * @example
 * const open: FiltersFor<typeof columnsConfig> = [{ columnId: 'status', values: ['todo'] }]
 */
export type FiltersFor<TColumns extends AnyColumns> = IfKnown<
  TColumns[number],
  readonly NodeFor<TColumns[number]>[],
  FiltersInput
>
