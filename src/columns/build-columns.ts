import { checkConfig } from './check-config.js'
import { checkColumns } from './column-set.js'
import { typeNames } from './column-types.js'
import { completeConfig } from './complete-config.js'
import type { ColumnConfig, CustomColumnType, CustomOperator } from './config.js'
import type { ColumnSchema } from './schema.js'

export type Extension = CustomColumnType | CustomOperator

/** Makes columns from a schema whose shape is known to be right, so that no validator need be loaded. */
export function buildColumns(
  schema: readonly ColumnSchema[],
  extensions: readonly Extension[],
): ColumnConfig<unknown>[] {
  const types = extensions.filter((extension) => 'read' in extension)
  const operators = extensions.filter((extension) => 'names' in extension)
  const columns = schema.map(({ unit, ...given }) => {
    // An app may have had a type of its own by this name.
    const isDuration = given.type === 'duration' && !types.some(({ name }) => name === given.type)
    const column = isDuration ? { ...given, type: 'number', durationUnit: unit } : given
    function named<TFound extends Extension>(list: TFound[], wanted: string): TFound {
      const found = list.find(({ name }) => name === wanted)
      if (found) return found
      throw new Error(`filterbar: column "${column.id}" needs "${wanted}". Add it to extensions.`)
    }
    const isBuiltIn = column.columns || typeNames.some((name) => name === column.type)
    return completeConfig({
      ...column,
      columns: column.columns && buildColumns(column.columns, extensions),
      customType: isBuiltIn ? undefined : named(types, column.type),
      extraOperators: column.extraOperators?.map((wanted) => named(operators, wanted)),
    })
  })
  for (const column of columns) checkConfig(column)
  checkColumns(columns)
  return columns
}
