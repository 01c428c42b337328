import type { ColumnConfig, OptionLoader } from '../../columns/config.js'
import type { TableParams } from '../../formats/table/exchange.js'
import { checkRemoteOptions } from '../../formats/table/remote-options.js'
import type { Answer } from './source.js'

export type AskForOptions = (params: TableParams, signal: AbortSignal) => Promise<Answer>

function loaderFor(optionsOf: string, ask: AskForOptions): OptionLoader {
  return async ({ search, cursor, values, signal }) => {
    const params = { optionsOf, search, ...(cursor && { cursor }), ...(values && { values }) }
    const { options, nextCursor } = await ask(params, signal)
    if (!options) throw new Error('filterbar: the reply to an option search has no options.')
    return { options, nextCursor }
  }
}

/** The columns, of which those named load their options from the table's source. */
export function withLoaders<TColumn extends ColumnConfig>(
  columns: readonly TColumn[],
  ids: readonly string[],
  optionsOrigin: string,
  ask: AskForOptions,
): readonly TColumn[] {
  // With no columns yet, no id is wrong.
  if (ids.length === 0 || columns.length === 0) return columns
  checkRemoteOptions(ids, columns)
  return columns.map((column) =>
    ids.includes(column.id)
      ? { ...column, loadOptions: loaderFor(column.id, ask), optionsOrigin }
      : column,
  )
}
