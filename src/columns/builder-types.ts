import type { Aggregate, BuiltInType, ColumnDataType, FilterModel } from '../model/filters.js'
import type { LengthUnit } from '../values/time-length.js'
import type { CellByType, DateObject, IdObject, Scalar, TextCell } from './cells/cell-types.js'
import type { OperatorName } from './column-types.js'
import type {
  CellFormat,
  ColumnConfig,
  ColumnEditorProps,
  ColumnIcon,
  ColumnOption,
  CustomColumnType,
  CustomOperator,
  OptionLoader,
  OptionOrder,
  OptionSource,
  TextFormat,
} from './config.js'
import type { PathValue } from './path-accessor.js'
import type { relatedType } from './types/related.js'

/** Shown by the compiler in place of a step that cannot be taken. */
interface Mistake<TMessage extends string> {
  mistake: TMessage
}

/** A cell typed `unknown` is let through: the engine reads whatever it finds. */
type Fits<TCell, TValue> = unknown extends TValue
  ? true
  : [NonNullable<TValue>] extends [TCell]
    ? true
    : false

interface Progress {
  id: string | undefined
  /** In a tuple once an accessor has set it. */
  value: [unknown] | undefined
  transformed: boolean
  /** What the accessor may return. */
  cell: unknown
  /** The names of the operators. */
  operator: string
  /** What the hook's types are to know of the column. Marks are optional, and never set. */
  marks: unknown
  /** What the checks of ids, operators and values read: mostly marks, such as `~options`. See `checks/settings.ts`. */
  settings: object
}

type With<TProgress extends Progress, TChange extends Partial<Progress>> = {
  [TKey in keyof Progress]: TKey extends keyof TChange ? TChange[TKey] : TProgress[TKey]
} extends infer TNext extends Progress
  ? TNext
  : never

/** A step that is taken again replaces its mark. */
type WithSetting<
  TProgress extends Progress,
  TMark,
  TReplaced extends PropertyKey = keyof TMark,
> = With<TProgress, { settings: Without<TProgress['settings'], TReplaced> & TMark }>

type Without<TSettings, TKey extends PropertyKey> = [TKey & keyof TSettings] extends [never]
  ? TSettings
  : object & Omit<TSettings, TKey>

/**
 * Any other list fits the second member, so one variable takes columns with different settings. The
 * optional key keeps the compiler from merging two such columns in a `? :`.
 */
type ListOf<TMember> = readonly TMember[] | { length: number; '~other'?: true }

type ValueOf<TData, TProgress extends Progress> = TProgress['value'] extends [infer TValue]
  ? TValue
  : TProgress['id'] extends string
    ? PathValue<TData, TProgress['id']>
    : never

type NeedsTransform<TType, TValue> = TType extends 'option' | 'multiOption'
  ? unknown extends TValue
    ? false
    : [OptionSource<TValue>] extends [Scalar | DateObject | IdObject | ColumnOption]
      ? false
      : true
  : false

type Build<
  TData,
  TType extends ColumnDataType,
  TProgress extends Progress,
  TValue,
> = TProgress['id'] extends string
  ? [TValue] extends [never]
    ? Mistake<`"${TProgress['id']}" is no path in the row. Correct the id, or add .accessor().`>
    : Fits<TProgress['cell'], TValue> extends false
      ? Fits<TProgress['cell'] | TextCell<TType>, TValue> extends true
        ? Mistake<`"${TProgress['id']}" holds text. Say how it is written with .cells({ … }).`>
        : Mistake<`"${TProgress['id']}" does not hold ${TType} cells. Change the type, or add .accessor().`>
      : [NeedsTransform<TType, TValue>, TProgress['transformed']] extends [true, false]
        ? Mistake<'These cells are objects. Add .transformOptionFn().'>
        : () => ColumnConfig<TData, TType, TValue, TProgress['id']> &
            TProgress['marks'] &
            TProgress['settings']
  : Mistake<'Call .id() before .build().'>

type CellFormatOf<TType> = Pick<
  CellFormat,
  | 'trim'
  | 'empty'
  | (TType extends 'number' | 'numberRange' ? 'locale' : never)
  | (TType extends 'date' | 'dateTime' ? 'locale' | 'timeZone' | 'epoch' | 'dayNumbers' : never)
  | (TType extends 'multiOption' | 'numberRange' ? 'separator' : never)
>

interface CommonSteps<TData, TType extends ColumnDataType, TProgress extends Progress> {
  /** Names the column in the state, the JSON and the URL. With no accessor, it is a path in the row. */
  id<const TId extends (keyof TData & string) | (string & {})>(
    id: TId,
  ): ColumnBuilder<TData, TType, With<TProgress, { id: TId }>>
  /** Reads the cell from a row. */
  accessor<TValue>(
    accessor: (row: TData) => TValue,
    // Text is let through until `build`, since `.cells()` may follow.
    ...check: Fits<TProgress['cell'] | TextCell<TType>, TValue> extends true
      ? []
      : [Mistake<`The accessor must return ${TType} cells.`>]
  ): ColumnBuilder<TData, TType, With<TProgress, { value: [TValue] }>>
  /** Says how the cells are stored, such as `{ locale: 'de' }` for "1.234,5". They may then be text. */
  cells(
    format: CellFormatOf<TType>,
  ): ColumnBuilder<
    TData,
    TType,
    With<WithSetting<TProgress, { '~cells'?: true }>, { cell: TProgress['cell'] | TextCell<TType> }>
  >
  /** The name that people see. Defaults to the id, in words. */
  displayName(name: string): ColumnBuilder<TData, TType, TProgress>
  /** A component or an element. */
  icon<TIcon extends ColumnIcon>(
    icon: TIcon,
  ): ColumnBuilder<
    TData,
    TType,
    With<
      TProgress,
      {
        marks: [TIcon] extends [{ props: unknown }]
          ? unknown
          : ColumnIcon extends TIcon
            ? unknown
            : { '~iconIsComponent'?: true }
      }
    >
  >
  /** Leaves the column out of the menu and of suggestions. Its conditions still apply, and show. */
  hidden(enabled?: boolean): ColumnBuilder<TData, TType, TProgress>
  /** The heading that the column stands under in the menu. */
  section(name: string): ColumnBuilder<TData, TType, TProgress>
  /** The app's own data about the column, found again as `column.meta`. */
  meta(meta: object): ColumnBuilder<TData, TType, TProgress>
  /** Allows only these operators, in this order. The first is the default. */
  operators<TName extends string>(
    // As a constraint, this would differ between builders, and a union of them could not be called.
    names: readonly ([TName] extends [TProgress['operator']] ? TName : TProgress['operator'])[],
  ): ColumnBuilder<TData, TType, WithSetting<TProgress, { '~operators'?: ListOf<TName> }>>
  /** Offers operators made with `defineOperator`, besides the type's own. */
  extraOperators<TName extends string, TJson extends string = string>(
    operators: readonly CustomOperator<TName, TJson>[],
  ): ColumnBuilder<
    TData,
    TType,
    With<
      WithSetting<
        TProgress,
        { '~extraOperators'?: ListOf<CustomOperator<TName, TJson>> },
        '~extraOperators' | '~noExtraOperators'
      >,
      { operator: TProgress['operator'] | TName }
    >
  >
  /** Ids that the column had before, so that old links and saved filters keep working. */
  formerIds<TId extends string>(
    ids: readonly TId[],
  ): ColumnBuilder<TData, TType, WithSetting<TProgress, { '~formerIds'?: ListOf<TId> }>>
  /** Allows only these columns as its value. With none, its editor does not offer "another column". */
  comparesWith(
    ids: readonly ((keyof TData & string) | (string & {}))[],
  ): ColumnBuilder<TData, TType, TProgress>
  /** A React component that replaces the built-in editor. */
  editor(component: (props: ColumnEditorProps) => unknown): ColumnBuilder<TData, TType, TProgress>
  /** What the column's tokens show in place of their values. */
  renderValue(
    render: (condition: FilterModel<TType>) => unknown,
  ): ColumnBuilder<TData, TType, TProgress>
  /** Finishes the column. */
  build: Build<TData, TType, TProgress, ValueOf<TData, TProgress>>
}

interface TextSteps<TNext> {
  /** Compares with exact case and accents. */
  caseSensitive(enabled?: boolean): TNext
  /** Whether free-text search looks in this column. It does by default. */
  searchable(enabled?: boolean): TNext
  /** Gives the editor the keyboard for such text. A `phone` is also matched by its digits alone. */
  format(format: TextFormat): TNext
}

interface NumberSteps<TNext> {
  /** The slider's lower end. Defaults to the least value in the data. */
  min(value: number): TNext
  /** The slider's upper end. Defaults to the greatest value in the data. */
  max(value: number): TNext
  /** Shows values as a currency, a percentage or a unit. */
  format(format: Intl.NumberFormatOptions): TNext
}

interface DateSteps<TNext> {
  /** The month, from 1, in which the fiscal year starts. People can then pick and type fiscal years and quarters. */
  fiscalYearStart(month: number): TNext
}

interface RelatedSteps<TNext> {
  /** Says that a cell is one row at most, so that a condition reads "Company › Country is DE". The hook sees that in its rows. */
  toOne(enabled?: boolean): TNext
  /** Allows only these measures of the rows. */
  aggregates(names: readonly Aggregate[]): TNext
}

interface SearchStep<TNext> {
  /** Whether free-text search looks in this column: at an option's label, or a number's digits. Off by default. */
  searchable(enabled?: boolean): TNext
}

interface OptionSteps<TData, TType extends ColumnDataType, TProgress extends Progress, TSource> {
  /** Declares the choices. Without it they are inferred from the data. */
  options<TValue extends string>(
    options: readonly ColumnOption<TValue>[],
  ): ColumnBuilder<
    TData,
    TType,
    WithSetting<TProgress, { '~options'?: ListOf<ColumnOption<TValue>> }>
  >
  /** Turns a cell, or each member of a list cell, into its option. */
  transformOptionFn(
    transform: (source: TSource) => ColumnOption,
  ): ColumnBuilder<
    TData,
    TType,
    With<WithSetting<TProgress, { '~transformOptionFn'?: true }>, { transformed: true }>
  >
  /** Fetches options as the person searches and scrolls, and labels for values from a link. */
  loadOptions(loader: OptionLoader): ColumnBuilder<TData, TType, TProgress>
  /** Lets a token say "3 statuses" in place of listing them. */
  pluralName(name: string): ColumnBuilder<TData, TType, TProgress>
  /** Orders the options by their counts or their labels. */
  orderFn(...key: OptionOrder): ColumnBuilder<TData, TType, TProgress>
  /** The same, where each further key breaks the ties. */
  orderFn(...keys: [OptionOrder, ...OptionOrder[]]): ColumnBuilder<TData, TType, TProgress>
  /** Orders inferred options by comparing their raw values. The default is by label. */
  orderFn(compare: (a: TSource, b: TSource) => number): ColumnBuilder<TData, TType, TProgress>
}

type Start<TCell, TOperator, TSettings = object> = {
  id: undefined
  value: undefined
  transformed: false
  cell: TCell
  operator: TOperator
  marks: unknown
  settings: TSettings & { '~noExtraOperators'?: true }
}

/** A column in the making. Steps come in any order, and each returns a new builder. */
export type ColumnBuilder<
  TData,
  TType extends ColumnDataType,
  TProgress extends Progress,
> = CommonSteps<TData, TType, TProgress> &
  (TType extends 'number' | 'option' | 'multiOption'
    ? SearchStep<ColumnBuilder<TData, TType, TProgress>>
    : unknown) &
  (TType extends 'date' | 'dateTime'
    ? DateSteps<ColumnBuilder<TData, TType, TProgress>>
    : unknown) &
  (TType extends 'text'
    ? TextSteps<ColumnBuilder<TData, TType, TProgress>>
    : TType extends 'number' | 'numberRange'
      ? NumberSteps<ColumnBuilder<TData, TType, TProgress>>
      : TType extends 'option' | 'multiOption'
        ? OptionSteps<TData, TType, TProgress, OptionSource<ValueOf<TData, TProgress>>>
        : TType extends 'related'
          ? RelatedSteps<ColumnBuilder<TData, TType, TProgress>>
          : unknown)

/** Starts a column of each type. */
export type ColumnConfigHelper<TData> = {
  [TType in BuiltInType]: () => ColumnBuilder<
    TData,
    TType,
    Start<CellByType[TType], OperatorName<TType>>
  >
} & {
  /** Starts a number column whose cells are lengths of time: numbers of `unit`, or text such as `0:02:30`. */
  duration(
    unit: LengthUnit,
  ): ColumnBuilder<TData, 'number', Start<CellByType['number'] | string, OperatorName<'number'>>>
  /** Starts a column whose cell is a list of rows, or one row, which have these columns. */
  related<
    TRow,
    const TColumns extends readonly ColumnConfig<TRow>[] = readonly ColumnConfig<TRow>[],
  >(
    columns: TColumns & readonly ColumnConfig<TRow>[],
  ): ColumnBuilder<
    TData,
    'related',
    Start<
      TRow | readonly (TRow | null)[] | ReadonlySet<TRow>,
      (typeof relatedType)['operators'][number]['name'],
      { columns: TColumns }
    >
  >
  /** Starts a column of a type made with `defineColumnType`, such as `geo`. */
  custom<TType extends string, TCell, TOperator extends CustomOperator = CustomOperator>(
    type: CustomColumnType<TType, TCell, TOperator>,
  ): ColumnBuilder<
    TData,
    TType,
    Start<TCell, string, { customType: CustomColumnType<TType, TCell, TOperator> }>
  >
}
