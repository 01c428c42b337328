import type * as z from 'zod'

/** What zod 3 calls on a schema within one of its own. */
const ZOD_3_METHODS = ['_parse', '_parseSync', '_parseAsync']

/** The steps that an app is likely to add. Each gives a new schema. */
const STEPS = [
  'optional',
  'nullable',
  'nullish',
  'default',
  'catch',
  'describe',
  'transform',
  'refine',
] as const

function refuse(): never {
  throw new TypeError(
    'filterbar: filtersSchema is a zod 4 schema, and cannot go inside one of zod 3. Move to zod 4, or give the field z.unknown() and pass its value to parseFilters.',
  )
}

/** Inside zod 3, the schema would otherwise fail with "_parse is not a function". */
export function refuseZod3<TSchema extends z.ZodType>(schema: TSchema): TSchema {
  for (const name of ZOD_3_METHODS)
    Object.defineProperty(schema, name, { value: refuse, configurable: true })
  for (const name of STEPS) {
    const step = schema[name]
    const value = (...given: unknown[]): z.ZodType => refuseZod3(Reflect.apply(step, schema, given))
    Object.defineProperty(schema, name, { value, configurable: true, writable: true })
  }
  return schema
}
