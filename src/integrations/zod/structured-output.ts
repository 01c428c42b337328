import * as z from 'zod'
import { filtersOf, type NodeSchemas } from '../../formats/answers/answer-schema.js'
import type { JSONSchema } from '../../formats/answers/json-schema.js'
import { boundedCache } from '../../model/bounded-cache.js'

// zod refuses two schemas with one id in a document, so equal ones must be the same.
const conditions = /* @__PURE__ */ boundedCache<string, z.ZodType>(64)

function hashOf(text: string): string {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0
  return hash.toString(36)
}

/** With an id, the conditions are written once, and their options count once towards a provider's limits. */
function shared(name: string, schema: JSONSchema): z.ZodType {
  const text = JSON.stringify(schema)
  const id = `${name}_${hashOf(text)}`
  return conditions(name + text, () => z.unknown().meta({ ...schema, id }))
}

export function describedForModels(schemas: NodeSchemas): z.ZodType {
  return filtersOf<z.ZodType>(schemas, {
    shared,
    described: (schema) => z.unknown().meta(schema),
    anyOf: (members) => z.union(members),
    // The reader has done the checking, and gives nodes of the state.
    listOf: (item, minItems = 1) => z.array(item).meta({ minItems }),
    objectOf: (properties) => z.strictObject(properties),
  })
}
