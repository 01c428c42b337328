/** The few keywords of JSON Schema that both Anthropic and OpenAI take for structured output. */

export interface JSONSchema {
  [keyword: string]: unknown
  type?: string
  enum?: string[]
  items?: JSONSchema
  anyOf?: JSONSchema[]
  properties?: Properties
}

export type Properties = Record<string, JSONSchema>

export const TEXT = { type: 'string' }

export const enumOf = (names: string[]): JSONSchema => ({ ...TEXT, enum: [...new Set(names)] })

export const listOf = (items: JSONSchema, minItems = 1): JSONSchema => ({
  type: 'array',
  items,
  minItems,
})

export const objectOf = (properties: Properties): JSONSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})

/** The values of all enums in it. */
export function enumValuesIn({ enum: values, items, properties = {} }: JSONSchema): string[] {
  return values ?? (items ? [items] : Object.values(properties)).flatMap(enumValuesIn)
}
