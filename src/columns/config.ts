import type { Aggregate, ColumnDataType, FilterModel, FilterValueInput } from '../model/filters.js'
import type { LengthUnit } from '../values/time-length.js'

/**
 * A React component or element. It is typed by shape so that columns can be described where
 * React is not installed.
 */
export type ColumnIcon =
  | ((props: never) => unknown)
  | (new (
      props: never,
    ) => unknown)
  | { readonly $$typeof: symbol }
  | { readonly type: unknown; readonly props: unknown }

/** One choice of an option or multiOption column. */
export interface ColumnOption<TValue extends string = string> {
  value: TValue
  label: string
  icon?: ColumnIcon
}

/** What a loader is asked for: a page of search results, or the options with certain values. */
export interface OptionQuery {
  search: string
  /** The `nextCursor` of the page before. */
  cursor?: string | number
  /** Set when labels are needed for these values, such as the ids in a link. */
  values?: string[]
  signal: AbortSignal
}

/** Fetches a column's options, for lists too long to send whole. */
export type OptionLoader = (
  query: OptionQuery,
) => Promise<{ options: readonly ColumnOption[]; nextCursor?: string | number | null }>

/** The props of a column's own editor. */
export interface ColumnEditorProps {
  condition: FilterModel
  /** Sets the values, and the operator if one is given. */
  onChange(values: readonly FilterValueInput[], operator?: string): void
  onClose(): void
}

/** The keyboard and autofill that a text column's editor asks for. */
export type TextFormat = 'email' | 'url' | 'phone'

/** How a column's cells are stored, where that is not plain from the cells themselves. */
export interface CellFormat {
  /**
   * How numbers and dates are written as text: grouping, the decimal sign, currencies, percentages,
   * day order, month names and two-digit years.
   */
  locale?: string
  /** The zone of times that have no offset. On a `date` column, also the zone whose days are meant. */
  timeZone?: string
  /** The unit of dates that are numbers, or digits as text. Numbers are milliseconds by default. */
  epoch?: 's' | 'ms'
  /** Numbers count days, as in a spreadsheet: 45000.5 is noon on 15 March 2023. */
  dayNumbers?: boolean
  /** Splits one string into the members of a list, or the ends of a range. */
  separator?: string
  /** Drops the spaces around options. Other cells are always trimmed. */
  trim?: boolean
  /** Words that stand for an empty cell, such as `N/A`, in their exact case. */
  empty?: readonly string[]
}

/** What `transformOptionFn` and `orderFn` receive: the cell, or each member of a list cell. */
export type OptionSource<TValue> = NonNullable<
  TValue extends readonly (infer TMember)[] | ReadonlySet<infer TMember> ? TMember : TValue
>

/** One key that options are sorted by. Counts go from most to fewest by default, and labels from A to Z. */
export type OptionOrder = readonly [by: 'count' | 'label', direction?: 'asc' | 'desc']

/** What `defineOperator` returns. */
export interface CustomOperator<TName extends string = string, TJson extends string = string> {
  readonly name: string
  /** Its name, and its negative twin's. */
  readonly names: readonly TName[]
  /** For the compiler alone: their names in the shared JSON. */
  readonly '~json'?: TJson
}

/** What `defineColumnType` returns. */
export interface CustomColumnType<
  TName extends string = string,
  TInput = never,
  TOperator extends CustomOperator = CustomOperator,
> {
  readonly name: TName
  /** Reads a cell. Its parameter's type is what the column's accessor must return. */
  readonly read: (cell: TInput) => unknown
  /** For the compiler alone: its operators. */
  readonly '~operator'?: TOperator
}

/** A column that can be filtered. Make one with `createColumnConfigHelper`. */
export interface ColumnConfig<
  TData = never,
  TType extends ColumnDataType = ColumnDataType,
  TValue = unknown,
  TId extends string = string,
> {
  id: TId
  type: TType
  displayName: string
  accessor: (row: TData) => TValue
  cells?: CellFormat
  icon?: ColumnIcon
  /** The allowed operators; the first is the default. */
  operators?: readonly string[]
  /** From `defineOperator`: offered after the type's own. */
  extraOperators?: readonly CustomOperator[]
  /** From `defineColumnType`, where `type` is not a built-in one. */
  customType?: CustomColumnType
  options?: readonly ColumnOption[]
  transformOptionFn?(source: OptionSource<TValue>): ColumnOption
  orderFn?(a: OptionSource<TValue>, b: OptionSource<TValue>): number
  /** From `orderFn('count')` and the like: sorts any options, also declared ones. */
  optionOrder?: readonly OptionOrder[]
  /** From `col.duration()`: the numbers are lengths of time in this unit. */
  durationUnit?: LengthUnit
  /** The month, from 1, in which the fiscal year starts. It is for typing and presets. */
  fiscalYearStart?: number
  min?: number
  max?: number
  caseSensitive?: boolean
  searchable?: boolean
  /** Leaves the column out of the menu and of suggestions. Its conditions still apply, and show. */
  hidden?: boolean
  /** The heading that the column stands under in the menu. */
  section?: string
  /** The app's own data about the column. */
  meta?: Readonly<Record<string, unknown>>
  /** Ids that the column had before, which links and saved filters may still use. */
  formerIds?: readonly string[]
  /** Lets a token say "3 statuses" in place of listing them. */
  pluralName?: string
  loadOptions?: OptionLoader
  /** A React component that replaces the built-in editor. */
  editor?(props: ColumnEditorProps): unknown
  /** What a token shows in place of the values: anything that React can render. */
  renderValue?(condition: FilterModel): unknown
  /** The ids of the columns that may stand as its value. Default: all of its kind. */
  comparesWith?: readonly string[]
  /** Of a related column: the columns of its rows. */
  columns?: readonly ColumnConfig[]
  /** Of a related column: that a cell is one row at most, which changes how its conditions read. */
  toOne?: boolean
  /** Of a related column: what may be measured of its rows. Default: all five. */
  aggregates?: readonly Aggregate[]
  /** How values are typed and shown. Only `phone` changes which rows match. */
  format?: TextFormat | Intl.NumberFormatOptions
}
