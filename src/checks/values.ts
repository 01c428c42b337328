/** The values that a column can read. These types follow `columns/value-kinds.ts`. */
import type { ColumnConfig, OptionSource } from '../columns/config.js'
import type { FilterValueInput, ValueRef, VariableValue } from '../model/filters.js'
import type { IsWide, OtherText, SpeltOut, Tuple, When, WhenGeneric } from './checked.js'
import type { ExpectedName, OtherId } from './names.js'
import type { ExtraOperator, Has, Listed } from './settings.js'

type Scalar = string | number | bigint | boolean
type AnyValue = OtherText | number | bigint | boolean | Date
type Blank = null | undefined

type Declared<TColumn> =
  Listed<TColumn, 'options'> extends infer TOption
    ? TOption extends { value: infer TValue extends string }
      ? TValue
      : never
    : never

type CellOf<TColumn> = TColumn extends { accessor: (row: never) => infer TCell } ? TCell : unknown

/** What the cells are as options, if their type lists all that they can be. */
type Cells<TColumn extends ColumnConfig> = 'yes' extends
  | Has<TColumn, 'transformOptionFn'>
  | Has<TColumn, 'cells'>
  ? string
  : OptionSource<CellOf<TColumn>> extends infer TCell
    ? [TCell] extends [Scalar]
      ? `${TCell}` | Exclude<TCell, string>
      : string
    : never

/** A row may hold an option that was never declared, so only the type of the cells can rule one out. */
type OptionOf<TColumn extends ColumnConfig> = SpeltOut<
  | (string extends Declared<TColumn> ? never : Declared<TColumn>)
  | ([IsWide<Cells<TColumn>>] extends [never] ? Cells<TColumn> : AnyValue)
>

interface ByType<TColumn extends ColumnConfig> {
  text: AnyValue
  number: number
  numberRange: number
  boolean: boolean
  date: string | number | Date
  dateTime: string | number | Date
  time: string | number
  option: OptionOf<TColumn>
  /** The numbers are for `count is between`. */
  multiOption: OptionOf<TColumn> | number
  related: never
}

type OfType<TColumn extends ColumnConfig, TType> = TType extends keyof ByType<TColumn>
  ? ByType<TColumn>[TType]
  : AnyValue

/** A value for the column, as it is usually written. An app's own operator may take any. */
type ValueOf<TColumn> = TColumn extends ColumnConfig
  ? OfType<TColumn, TColumn['type']> | ([ExtraOperator<TColumn>] extends [never] ? never : AnyValue)
  : never

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type YesOrNo = 'true' | 'false' | 'yes' | 'no' | '1' | '0'

/** The other ways to write one. */
type OtherSpelling<TColumn> = TColumn extends { type: 'number' | 'numberRange' }
  ? bigint | `${string}${Digit}${string}`
  : TColumn extends { type: 'boolean' }
    ? YesOrNo | Capitalize<YesOrNo> | Uppercase<YesOrNo>
    : never

type Readable<TColumn> = ValueOf<TColumn> | OtherSpelling<TColumn> | Blank | '' | VariableValue

type IsReadable<TGiven, TColumn> =
  TGiven extends Readable<TColumn>
    ? 'yes'
    : TGiven extends string | number | bigint
      ? `${TGiven}` extends Readable<TColumn>
        ? 'yes'
        : IsWide<`${TGiven}`>
      : never

/** `TScope` has the columns that may stand as a value. */
export type ExpectedValue<TGiven, TColumn, TScope extends ColumnConfig> = [TGiven] extends [unknown]
  ?
      | ValueOf<TColumn>
      | When<IsReadable<TGiven, TColumn>, AnyValue | Blank | ValueRef>
      | (TGiven extends { column: infer TId extends string }
          ? { column: ExpectedName<TId, TScope['id'], OtherId<TScope>>; plus?: number | string }
          : never)
  : never

export type ExpectedValues<TGiven, TColumn, TScope extends ColumnConfig> =
  | WhenGeneric<TGiven, readonly FilterValueInput[]>
  | (TGiven extends Tuple
      ? { readonly [TPlace in keyof TGiven]: ExpectedValue<TGiven[TPlace], TColumn, TScope> }
      : TGiven extends readonly [] | string | undefined
        ? readonly ValueOf<TColumn>[]
        : TGiven extends readonly (infer TMember)[]
          ? readonly ExpectedValue<TMember, TColumn, TScope>[]
          : never)

/** Any right value, for a type that is written down and so infers nothing. */
export type ValueFor<TColumn, TScope extends ColumnConfig> = SpeltOut<
  | ValueOf<TColumn>
  | (TColumn extends { type: 'number' | 'numberRange' } ? bigint | `${number}` : never)
  | Blank
  | VariableValue
  | { column: TScope['id']; plus?: number | string }
>
