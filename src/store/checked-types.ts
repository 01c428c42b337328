/** What the actions and the options expect, once the columns are known. See `checks/checked.ts`. */
import type {
  AnyColumns,
  CheckedInMethod,
  CheckedOptions,
  SpeltOut,
  WhenGeneric,
} from '../checks/checked.js'
import type {
  At,
  CheckedFilters,
  ExpectedFilters,
  ExpectedNode,
  ExpectedWhere,
} from '../checks/filters.js'
import type { ColumnNamed, ExpectedName, OtherId, SearchColumn } from '../checks/names.js'
import type { ExpectedOperator, MeasureOf } from '../checks/operators.js'
import type { ExpectedValue, ExpectedValues } from '../checks/values.js'
import type { ColumnConfig } from '../columns/config.js'
import type {
  FilterNodeInput,
  FilterPath,
  FiltersInput,
  FiltersState,
  FilterValueInput,
} from '../model/filters.js'
import type { ColumnRef, FilterChange, FilterCriteria, FilterTarget } from './criteria.js'

/** The condition that an action finds on a related column may have an `aggregate`. */
type Subject<TScope extends ColumnConfig, TRef> =
  ColumnNamed<TScope, TRef> | MeasureOf<ColumnNamed<TScope, TRef>>

/** A target that names no column may pick any. */
type Targeted<TScope extends ColumnConfig, TTarget> = TTarget extends { column: infer TRef }
  ? Subject<TScope, TRef>
  : TScope | SearchColumn | MeasureOf<TScope>

type ExpectedRef<TGiven, TScope extends ColumnConfig, TUnlisted> = SpeltOut<
  | WhenGeneric<TGiven, ColumnRef>
  | (TGiven extends { id: infer TId }
      ? { id: ExpectedName<TId, TScope['id'], TUnlisted> }
      : ExpectedName<TGiven, TScope['id'], TUnlisted>)
>

/** A column whose condition is made if need be. */
export type CheckedColumn<TGiven, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  ExpectedRef<TGiven, TColumns[number], OtherId<TColumns[number]>>,
  ColumnRef
>

/** A column that is looked for in the state, where no former id is found. */
export type CheckedPresentColumn<TGiven, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  ExpectedRef<TGiven, TColumns[number], SearchColumn['id']>,
  ColumnRef
>

export type CheckedValues<TGiven, TRef, TColumns extends AnyColumns> = SpeltOut<
  CheckedInMethod<
    TColumns,
    TGiven,
    | ExpectedValues<TGiven, Subject<TColumns[number], TRef>, TColumns[number]>
    | WhenGeneric<TRef, readonly FilterValueInput[]>,
    readonly FilterValueInput[]
  >
>

export type CheckedOperator<TGiven, TRef, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  ExpectedOperator<TGiven, Subject<TColumns[number], TRef>>,
  string
>

interface Criteria<TGiven, TScope extends ColumnConfig, TSubject, TUnlisted> {
  column?: ExpectedRef<At<TGiven, 'column'>, TScope, TUnlisted>
  operator?: ExpectedOperator<At<TGiven, 'operator'>, TSubject>
  value?: ExpectedValue<At<TGiven, 'value'>, TSubject, TScope>
}

/** `Parameters<…>` fills in the whole of `FilterTarget`, and must get it back. So with `add` and `update`. */
export type CheckedTarget<TGiven, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  | WhenGeneric<TGiven, FilterTarget>
  | ([FilterTarget] extends [TGiven]
      ? FilterTarget
      : TGiven extends FilterPath
        ? FilterPath
        : Criteria<
            TGiven,
            TColumns[number],
            Targeted<TColumns[number], TGiven>,
            SearchColumn['id']
          >),
  FilterTarget
>

/** What `add` takes. */
export type Addition = FilterNodeInput | (FilterCriteria & { column: ColumnRef })

export type CheckedAddition<TGiven, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  | WhenGeneric<TGiven, Addition>
  | ([Addition] extends [TGiven]
      ? Addition
      : TGiven extends { column: infer TRef extends ColumnRef }
        ? Criteria<
            TGiven,
            TColumns[number],
            Subject<TColumns[number], TRef>,
            OtherId<TColumns[number]>
          > & { column: NonNullable<unknown> }
        : ExpectedNode<TGiven, TColumns[number]>),
  Addition
>

interface Change<TGiven, TScope extends ColumnConfig, TSubject>
  extends Pick<FilterChange, 'disabled'> {
  operator?: ExpectedOperator<At<TGiven, 'operator'>, TSubject>
  values?: ExpectedValues<At<TGiven, 'values'>, TSubject, TScope>
  where?: ExpectedWhere<At<TGiven, 'where'>, TSubject>
}

export type CheckedChange<TGiven, TTarget, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  | ([FilterChange] extends [TGiven]
      ? FilterChange
      : Change<TGiven, TColumns[number], Targeted<TColumns[number], TTarget>>)
  | WhenGeneric<TGiven | TTarget, FilterChange>,
  FilterChange
>

/** What `setFilters` takes: filters, or a function that returns `TNext`. */
export type CheckedReplacement<TGiven, TNext, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  | ExpectedFilters<TGiven, TColumns[number]>
  | ((current: FiltersState) => CheckedFilters<TNext, TColumns>),
  FiltersInput | ((current: FiltersState) => FiltersInput)
>

/** Inferred one by one: to infer all the options as `const` would make the rows in `data` read-only. */
export interface GivenFilters<
  TDefault = FiltersInput,
  TFilters = FiltersInput,
  TLocked = FiltersInput,
> {
  defaultFilters?: TDefault
  filters?: TFilters
  lockedFilters?: TLocked
}

export type WithCheckedFilters<
  TOptions,
  TColumns extends AnyColumns,
  TGiven,
  TMoreExpected = unknown,
> = CheckedOptions<
  TColumns,
  TOptions,
  TGiven,
  {
    [TKey in keyof GivenFilters]-?: ExpectedFilters<At<TGiven, TKey>, TColumns[number]>
  } & TMoreExpected
>
