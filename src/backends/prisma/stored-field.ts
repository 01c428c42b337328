import type { ColumnConfig } from '../../columns/config.js'
import { checkLabels, fieldOf, mistake } from '../prepare.js'
import type { PrismaField, PrismaOptions, PrismaStorage } from './options.js'

/** One field of a model. */
export interface ModelField {
  /** The relations to one that lead to it, from the rows that are tested. */
  relations: string[]
  name: string
  isRequired: boolean
  isList: boolean
}

/** A column as Prisma addresses it. */
export interface StoredField {
  column: ColumnConfig
  storage: PrismaStorage
  /** The relations that lead to the rows that are tested, up to the last one to many. */
  rows: string[]
  /** For a range, its low end. */
  value: ModelField
  high?: ModelField
  label?: ModelField
  folded?: ModelField
  ref?: object
}

const NUMBERS = ['integer', 'smallint', 'bigint', 'float', 'decimal']
const OPTIONS = ['text', 'uuid', 'smallint', 'integer', 'bigint', '{ enum }']

// Prisma cuts 2.5 to 2 for an Int, and an instant to its day for a date, so those have no default.
const STORAGES: Record<string, { allowed: string[]; usual?: PrismaStorage }> = {
  text: { allowed: ['text'], usual: 'text' },
  option: { allowed: OPTIONS, usual: 'text' },
  multiOption: { allowed: OPTIONS, usual: 'text' },
  boolean: { allowed: ['boolean'], usual: 'boolean' },
  dateTime: { allowed: ['datetime', 'date'], usual: 'datetime' },
  date: { allowed: ['date', 'datetime'] },
  time: { allowed: ['time', 'text'] },
  number: { allowed: NUMBERS },
  numberRange: { allowed: NUMBERS },
}

export const hasBuiltInType = ({ type }: ColumnConfig): boolean => Object.hasOwn(STORAGES, type)

function storageOf(column: ColumnConfig, field: PrismaField): PrismaStorage {
  const { allowed, usual } = STORAGES[column.type]!
  const storage = field.storage ?? usual
  if (
    storage &&
    allowed.includes(typeof storage === 'object' && storage.enum ? '{ enum }' : `${storage}`)
  )
    return storage
  throw mistake(
    column,
    `must state its storage, one of: ${allowed.join(', ')}. For example: fields: { ${JSON.stringify(column.id)}: { storage: '${allowed[0]}' } }.`,
  )
}

/** Splits a path after its last relation to many. */
function stepsOf(path: string): { rows: string[]; relations: string[]; last: string } {
  const steps = path.split('.')
  const last = steps.pop()!
  const end = steps.findLastIndex((step) => step.endsWith('[]')) + 1
  return { rows: steps.slice(0, end), relations: steps.slice(end), last }
}

export function storedField(column: ColumnConfig, options: PrismaOptions): StoredField {
  const field = fieldOf(options, column)
  const { required = false, parts } = field
  checkLabels(column, field.label ?? field.folded)
  if (column.type === 'numberRange' && !(parts?.low && parts.high))
    throw mistake(column, 'is a range. Name its two fields, with parts: { low, high }.')
  const valuePath = column.type === 'numberRange' ? parts!.low : field.name!
  const { rows } = stepsOf(valuePath)

  function fieldAt(path: string): ModelField {
    const { rows: own, relations, last } = stepsOf(path)
    if (own.join() !== rows.join())
      throw mistake(
        column,
        `has the paths "${valuePath}" and "${path}", which lead to different rows. Start both with the same relation.`,
      )
    const isList =
      column.type === 'multiOption' &&
      path === valuePath &&
      (rows.length === 0 || last.endsWith('[]'))
    return {
      relations,
      name: isList ? last.replace(/\[]$/, '') : last,
      isRequired: typeof required === 'boolean' ? required : required.includes(path),
      isList,
    }
  }

  const optionalField = (path: string | undefined): ModelField | undefined =>
    path === undefined ? undefined : fieldAt(path)
  return {
    column,
    storage: storageOf(column, field),
    rows,
    ref: field.ref,
    value: fieldAt(valuePath),
    high: optionalField(parts?.high),
    label: optionalField(field.label),
    folded: column.caseSensitive ? undefined : optionalField(field.folded),
  }
}

/** The relations that lead to a related column's rows. With no name, it is its id, and to many unless it is `toOne`. */
export function relationsOf(column: ColumnConfig, { fields }: PrismaOptions): string[] {
  const given = fields && Object.hasOwn(fields, column.id) ? fields[column.id] : undefined
  const name = typeof given === 'string' ? given : given?.name
  return (name ?? column.id + (column.toOne ? '' : '[]')).split('.')
}
