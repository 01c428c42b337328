import * as z from 'zod/v4/core'
import { completeConfig, type PartialConfig } from '../../columns/complete-config.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'

const STRING_FORMATS: Record<string, PartialConfig> = {
  date: { type: 'date' },
  datetime: { type: 'dateTime' },
  time: { type: 'time' },
  email: { type: 'text', format: 'email' },
  url: { type: 'text', format: 'url' },
  e164: { type: 'text', format: 'phone' },
}

const defOf = (schema: z.$ZodType): z.$ZodTypes['_zod']['def'] => (schema as z.$ZodTypes)._zod.def

/** The schema and all that it wraps, outermost first. The last one describes the parsed value. */
function layersOf(schema: z.$ZodType): z.$ZodType[] {
  const def = defOf(schema)
  if ('innerType' in def) return [schema, ...layersOf(def.innerType)]
  if (def.type === 'pipe') return [schema, ...layersOf(def.out)]
  return def.type === 'lazy'
    ? [schema, ...layersOf((schema as z.$ZodLazy)._zod.innerType)]
    : [schema]
}

const coreOf = (schema: z.$ZodType): z.$ZodType => layersOf(schema).at(-1)!

function optionsOf(schema: z.$ZodType): ColumnOption[] | undefined {
  const values =
    schema._zod.values &&
    [...schema._zod.values].filter((value) => value !== null && value !== undefined)
  return values?.length
    ? values.map((value) => ({ value: String(value), label: String(value) }))
    : undefined
}

/** `z.int()` has the safe range as its bounds, which would be no use on a slider. */
function usefulBound(bound: unknown): number | undefined {
  return typeof bound === 'number' && Math.abs(bound) < 2 ** 31 - 1 ? bound : undefined
}

function configOf(schema: z.$ZodType): PartialConfig | undefined {
  const def = defOf(schema)
  const options = optionsOf(schema)
  if (def.type === 'boolean') return { type: 'boolean' }
  if (options) return { type: 'option', options }
  if (def.type === 'date') return { type: 'dateTime' }
  if (def.type === 'bigint') return { type: 'number' }
  if (def.type === 'string' || def.type === 'number') {
    const {
      format = '',
      minimum,
      maximum,
      exclusiveMinimum,
      exclusiveMaximum,
    } = z.toJSONSchema(schema)
    if (def.type === 'string')
      return (
        STRING_FORMATS[
          'format' in def ? `${def.format}` : format.replace('-', '').replace('uri', 'url')
        ] ?? { type: 'text' }
      )
    return {
      type: 'number',
      min: usefulBound(minimum ?? exclusiveMinimum),
      max: usefulBound(maximum ?? exclusiveMaximum),
    }
  }
  if (def.type === 'tuple') {
    const isRange =
      def.items.length === 2 && def.items.every((item) => defOf(coreOf(item)).type === 'number')
    return isRange ? { type: 'numberRange' } : undefined
  }
  if (def.type !== 'array' && def.type !== 'set') return undefined
  const member = configOf(coreOf(def.type === 'array' ? def.element : def.valueType))
  return member && ['option', 'text', 'number'].includes(member.type)
    ? { type: 'multiOption', options: member.options }
    : undefined
}

function columnsOf(
  schema: z.$ZodType,
  path: string[],
  ancestors: z.$ZodType[],
): ColumnConfig<unknown>[] {
  const core = coreOf(schema)
  const def = defOf(core)
  if (def.type === 'object') {
    if (ancestors.includes(core)) return []
    return Object.entries(def.shape).flatMap(([key, field]) =>
      columnsOf(field, [...path, key], [...ancestors, core]),
    )
  }
  const config = configOf(core)
  const displayName = layersOf(schema)
    .map((layer) => z.globalRegistry.get(layer)?.title)
    .find(Boolean)
  return config ? [completeConfig({ ...config, id: path.join('.'), displayName })] : []
}

/**
 * A column for each field of a zod object that has a column type; nested objects give dotted ids.
 * A field's `.meta({ title })` becomes its name.
 */
export function columnsFromZod<TSchema extends z.$ZodType>(
  rowSchema: TSchema,
): ColumnConfig<z.output<TSchema>>[] {
  if (!rowSchema?._zod || defOf(coreOf(rowSchema)).type !== 'object') {
    throw new TypeError(
      'filterbar: columnsFromZod needs a zod 4 object schema, such as z.object({ … }).',
    )
  }
  return columnsOf(rowSchema, [], [])
}
