export { columnsFromZod } from './columns-from-zod.js'
export { type FiltersSchemaOptions, filtersSchema } from './filters-schema.js'
