import type { BackEndOptions } from '../prepare.js'

/** A filter document, or a stage of a pipeline. */
export type MongoDocument = Record<string, unknown>

/** Where and how a column is stored. */
export interface MongoField {
  /** A dotted path. Default: the column's id. */
  name?: string
  /**
   * For a date column that does not hold BSON dates of instants. `date` is a day, as `2026-03-10` or
   * as its midnight in UTC; `iso` is what `toISOString` writes.
   */
  storage?: 'date' | 'iso' | 'epoch-ms' | 'epoch-s'
  /** The path of a searchable option's label, or of a list's labels, if they are neither declared nor the values. */
  label?: string
  /** A field that holds `foldText(text)`, to be searched instead. */
  folded?: string
  /** The paths of a cell's parts, where they are not `name.lat` and `name.lng`, or a range's `name.0` and `name.1`. */
  parts?: Record<string, string>
  /** Of a related column, which is an embedded document or a list of them: the fields within those. */
  fields?: Record<string, string | MongoField | undefined>
  /** Turns an option's value, or a number's digits, into what is stored, such as an ObjectId or a Decimal128. Return nothing if there can be none. */
  toValue?(value: string): unknown
}

/** The settings of `toMongo`. */
export interface MongoOptions extends BackEndOptions<MongoField> {}
