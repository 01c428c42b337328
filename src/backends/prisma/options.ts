import type { BackEndOptions } from '../prepare.js'

export type NumberStorage = 'smallint' | 'integer' | 'bigint' | 'float' | 'decimal'

/** A generated enum, or a list of all the values that a field can have. */
export interface EnumStorage {
  enum: Readonly<Record<string, string>> | readonly string[]
}

export type PrismaStorage =
  NumberStorage | EnumStorage | 'text' | 'uuid' | 'boolean' | 'datetime' | 'date' | 'time'

/** Where and how a column is stored. */
export interface PrismaField {
  /** A field, or a path through relations: `owner.name` to one, `comments[].body` to many. Default: the column's id. */
  name?: string
  /** The field's type. Number, `date` and `time` columns must state it, and so must options that are not a plain `String`. */
  storage?: PrismaStorage
  /** Whether the schema forbids null, which Prisma then refuses to test for. Give paths if only some of the column's fields do. */
  required?: boolean | readonly string[]
  /** The path of a searchable option's label, if it is neither declared nor the value itself. */
  label?: string
  /** The path of a field that holds `foldText` of the text or label, to be searched instead. */
  folded?: string
  /** The paths of a range's ends. */
  parts?: { low: string; high: string }
  /** Prisma's reference to the field, such as `prisma.order.fields.due`, so that it can stand as another column's value. */
  ref?: object
  /** Of a related column: the fields of its model. */
  fields?: Record<string, string | PrismaField | undefined>
}

/** The settings of `toPrisma`. */
export interface PrismaOptions extends BackEndOptions<PrismaField> {}
