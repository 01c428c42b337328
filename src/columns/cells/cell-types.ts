export type Scalar = string | number | bigint | boolean

/** The shapes that `heldValue` reads as a date. */
export type DateObject =
  | Date
  | { toDate(): Date }
  | { toJSDate(): Date }
  | { epochMilliseconds: number }
  | { year: number; month: number; calendarId: string }
  | { seconds: number; nanoseconds: number }
  | { _seconds: number; _nanoseconds: number }
  | { $date: unknown }

export type IdObject = { toHexString(): string } | { $oid: string }

type NumberCell =
  | number
  | bigint
  | `${number}`
  | { toFixed(): string }
  | { _bsontype: 'Decimal128' | 'Long' | 'Int32' | 'Double' }
  | { $numberDecimal: string }
  | { $numberLong: string }

type BooleanWord =
  'true' | 'false' | 'yes' | 'no' | 'y' | 'n' | 't' | 'f' | 'on' | 'off' | '1' | '0'

/** What an accessor may return for each type, besides null and undefined. */
export interface CellByType {
  text: string | NumberCell | IdObject
  number: NumberCell
  date: DateObject | string | number | bigint
  dateTime: DateObject | string | number | bigint
  option: Scalar | (object & { [Symbol.iterator]?: never })
  multiOption: readonly unknown[] | ReadonlySet<unknown>
  boolean: boolean | 0 | 1 | BooleanWord | Uppercase<BooleanWord> | Capitalize<BooleanWord>
  time: string | { hour: number; minute: number; nanosecond: number }
  numberRange: readonly (NumberCell | null)[]
}

/** What else it may return once `.cells()` says how that is read. */
export type TextCell<TType> = TType extends 'numberRange'
  ? string | readonly (string | NumberCell | null)[]
  : TType extends keyof CellByType
    ? string
    : never
