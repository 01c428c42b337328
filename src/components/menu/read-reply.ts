import { notUnderstoodIn, readFinished, readOptions } from '../../formats/answers/check-answer.js'
import { withinScope } from '../../formats/flat-filters.js'
import { typedOption, unknownOption } from '../../formats/query/typed/typed-option.js'
import { attempt } from '../../model/attempt.js'
import { type Fields, isFields } from '../../model/fields.js'
import type { FiltersState } from '../../model/filters.js'
import { excerpt } from '../../model/problem.js'
import { editorsTable } from '../../wording/editors-table.js'
import type { FilterUi } from '../context/filter-ui.js'
import { lookUpNames } from '../context/look-up-names.js'
import { labelKeyOf } from '../context/remote-labels.js'
import { typedScopeOf } from '../context/typed-scope-of.js'

/** A model gives an option that it was not told of by its name, and only a loader knows its value. */
async function lookUpOptions(
  filters: FiltersState,
  ui: FilterUi,
  signal: AbortSignal,
): Promise<void> {
  const lookups: Promise<void>[] = []
  readOptions(filters, ui.scope, (name, column) => {
    if (column.loadOptions && !ui.labels.find(labelKeyOf(column), name))
      lookups.push(lookUpNames(column, [name], ui, signal))
    return name
  })
  await Promise.all(lookups)
}

/** The filters in what the app's `ask` gave, or the message that says why none of it is applied. */
export async function readReply(
  given: unknown,
  ui: FilterUi,
  signal: AbortSignal,
): Promise<FiltersState | string> {
  const { wording, snapshot } = ui
  const say = wording.from(editorsTable)
  const reply = typeof given === 'string' ? (attempt(() => JSON.parse(given)) ?? given) : given
  const part = notUnderstoodIn(reply)
  if (part) return say('notUnderstood', { text: excerpt(part) })
  // Filters that come with issues are only a part of what was asked for.
  const { issues: faults, notUnderstood: _, ...rest } = isFields(reply) ? reply : ({} as Fields)
  if (Array.isArray(faults) && faults.length > 0) return say('askFailed')

  const read = readFinished(isFields(reply) ? rest : reply, snapshot.columns, snapshot.context)
  if (read.issues[0]) return `${say('askFailed')} ${wording.issue(read.issues[0])}`
  await lookUpOptions(read.filters, ui, signal)
  const { knownOptions } = typedScopeOf(ui)
  const { filters, issues } = readOptions(read.filters, ui.scope, (name, column) => {
    const { options, isComplete } = knownOptions(column)
    return typedOption(name, options) ?? (isComplete ? unknownOption([name], options) : name)
  })
  const [issue] = [...issues, ...withinScope(filters, ui.scope).issues]
  return issue ? `${say('askFailed')} ${wording.issue(issue)}` : filters
}
