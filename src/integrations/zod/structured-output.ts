import * as z from 'zod'
import { filtersOf, type JSONSchema } from '../../formats/answers/answer-schema.js'
import { boundedCache } from '../../model/bounded-cache.js'

// zod refuses two schemas with one id in a document, so equal ones must be the same.
const conditions = /* @__PURE__ */ boundedCache<string, z.ZodType>(64)

function hashOf(text: string): string {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0
  return hash.toString(36)
}

/** With an id, the conditions are written once, and their options count once towards a provider's limits. */
export function describedForModels(schema: JSONSchema): z.ZodType {
  const text = JSON.stringify(schema)
  return filtersOf<z.ZodType>({
    condition: conditions(text, () =>
      z.unknown().meta({ ...schema, id: `condition_${hashOf(text)}` }),
    ),
    anyOf: (schemas) => z.union(schemas),
    // The reader has done the checking, and gives nodes of the state.
    listOf: (item) => z.array(item).meta({ minItems: 1 }),
    objectOf: (properties) => z.strictObject(properties),
  })
}
