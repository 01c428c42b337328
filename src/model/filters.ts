/** What a condition on each column type holds in `values`. `null` is the open end of a range. */
export interface ValueByType {
  text: string
  number: number | string | null
  date: string | number | null
  dateTime: string | number | null
  option: string
  multiOption: string | number | null
  boolean: boolean
  time: string | null
  numberRange: number | string | null
}

export type BuiltInType = keyof ValueByType

/** The name of a column type: a built-in one, or one made with `defineColumnType`. */
export type ColumnDataType = BuiltInType | (string & {})

/** A value as the state stores it: plain JSON. */
export type FilterValue = ValueByType[BuiltInType]

/** Stands for another cell of the same row. `plus` adds a number to a number, or a time such as `-3d` to a date. */
export interface ColumnValue {
  column: string
  plus?: number | string
}

/** Stands for what the hook or the route is given in `variables`, such as the id of whoever is looking. */
export interface VariableValue {
  variable: string
  column?: undefined
}

/** What may stand in place of a value. */
export type ValueRef = ColumnValue | VariableValue

/** What a condition may measure of related rows. */
export type Aggregate = 'count' | 'sum' | 'avg' | 'min' | 'max'

/** One condition on one column. */
export interface FilterModel<TType extends ColumnDataType = ColumnDataType> {
  columnId: string
  type: TType
  operator: string
  values: (TType extends BuiltInType ? ValueByType[TType] : FilterValue)[]
  /** What stands for each value that is not written out. `values` has `null` in those places. */
  refs?: (ValueRef | null)[]
  /** On a related column: what one and the same related row must pass. */
  where?: FilterNode[]
  /** On a related column: what is measured of the rows that pass `where`. The operator tests that. */
  aggregate?: Aggregate
  /** The column of the related rows that `aggregate` measures. A count has none. */
  of?: string
  disabled?: boolean
}

/** A condition on related rows. */
export type RelatedCondition = FilterModel & { where: FilterNode[] }

// Declared so that `node.columnId` type-checks on any node.
export interface Group {
  columnId?: undefined
  type?: undefined
  operator?: undefined
  values?: undefined
  disabled?: boolean
}

/** A condition, or a group of nodes. */
export type FilterNode =
  | FilterModel
  | (Group & { and: FilterNode[] })
  | (Group & { or: FilterNode[] })
  | (Group & { not: FilterNode })

/** The whole filter: every node must hold. */
export type FiltersState = FilterNode[]

/** A value as code may give it. Dates and large integers are stored as strings. */
export type FilterValueInput = FilterValue | Date | bigint | ValueRef | undefined

/** A condition as code may give it: the column supplies the type and the default operator. */
export interface ConditionInput {
  columnId: string
  type?: ColumnDataType
  operator?: string
  values?: readonly FilterValueInput[]
  refs?: readonly (ValueRef | null)[]
  where?: readonly FilterNodeInput[]
  aggregate?: Aggregate
  of?: string
  disabled?: boolean
}

/** A node as code may give it. Every `FilterNode` is one. */
export type FilterNodeInput =
  | ConditionInput
  | (Group & { and: readonly FilterNodeInput[] })
  | (Group & { or: readonly FilterNodeInput[] })
  | (Group & { not: FilterNodeInput })

/** Filters as code may give them. Every `FiltersState` is one. */
export type FiltersInput = readonly FilterNodeInput[]

/** The indexes that lead from the state's array to a node. The child of a `not` is 0. */
export type FilterPath = readonly number[]

/** The column id of free-text search. */
export const SEARCH_ID = '*'
