import type { OptionQuestion } from '../../../formats/table/read-params.js'
import type { Fields } from '../../../model/fields.js'
import { SEARCH_ID } from '../../../model/filters.js'
import { TextMap, textSet } from '../../../model/text-map.js'
import { wholePlan } from '../../../plan/lower.js'
import { foldText, isBlank, looksBlank } from '../../../values/fold.js'
import { lowerFor, mistake } from '../../prepare.js'
import type { FoundOptions } from '../../table/answer.js'
import type { Pending } from '../../table/request.js'
import { isOneOfOptions } from '../choices.js'
import { testing } from '../cluster-limits.js'
import { and, everything, type Query } from '../queries.js'
import { storedColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import { aggregated, searchFor } from './figure.js'
import type { Selection } from './selection.js'

type Option = { value: string; label: string }

interface Pairs {
  buckets: { key: { value: unknown; label?: string | null } }[]
  after_key?: Fields
}

/** Some rows, and which of their options are wanted. A list that has a wanted one has others too. */
interface Wanted {
  rows: Query
  test(option: Option): boolean
}

const PAIRS_IN_SEARCH = 1000

/** The rows that a free-text search of this column alone finds, since that knows about labels and folding. */
function labelRows(
  { table }: Selection,
  stored: StoredField,
  operator: string,
  text: string,
): Query {
  const { id } = stored.column
  const column = { ...stored.column, searchable: true }
  // A label that only a function knows is the value here.
  const alone = storedColumns(
    [{ ...column, transformOptionFn: undefined, loadOptions: undefined }],
    {
      ...table.options,
      fields: { [id]: table.options.fields?.[id] },
    },
  )
  const { parts, scope } = lowerFor(alone, [{ columnId: SEARCH_ID, operator, values: [text] }], {})
  return alone.compile(wholePlan(parts), scope)
}

/** In order of the stored label, or else of the value. Each page of a composite aggregation is exact. */
async function* optionsIn(
  selection: Selection,
  stored: StoredField,
  rows: Query,
): AsyncGenerator<Option> {
  const { column, label } = stored
  const declared = new Map(column.options?.map((option) => [`${option.value}`, option.label]))
  const sources = [
    ...(label ? [{ label: { terms: { field: label.indexed, missing_bucket: true } } }] : []),
    { value: { terms: { field: stored.indexed } } },
  ]
  let after: Fields | undefined
  do {
    const composite = { sources, size: PAIRS_IN_SEARCH, ...(after && { after }) }
    const figure = aggregated('options', { composite }, (pairs: Pairs) => pairs)
    const { buckets, after_key } = await searchFor(selection, rows, figure)
    for (const { key } of buckets) {
      if (typeof key.value === 'number' && !Number.isSafeInteger(key.value))
        throw mistake(column, 'has an option past 2^53, which JSON rounds. Map it as a keyword.')
      const value = `${key.value}`
      if (!looksBlank(value)) yield { value, label: declared.get(value) ?? key.label ?? value }
    }
    after = buckets.length === PAIRS_IN_SEARCH ? after_key : undefined
  } while (after)
}

export function pendingOptions(
  selection: Selection,
  { columnId, search, values, limit, offset }: OptionQuestion,
): Pending<FoundOptions> {
  const stored = selection.table.stored.field(columnId)
  const listed = values && textSet(values)
  const isListed = testing(stored.column.displayName, 'is', () =>
    values ? isOneOfOptions(values, stored) : everything(),
  )
  const rows = and(selection.visible, isListed)
  const text = foldText(search)
  const labelled = (operator: string, test: (label: string) => boolean): Wanted => ({
    rows: and(rows, labelRows(selection, stored, operator, search)),
    test: ({ label }) => test(foldText(`${label}`)),
  })
  // A name that was typed or pasted in full comes first.
  const passes: Wanted[] = isBlank(search)
    ? [{ rows, test: () => true }]
    : [
        labelled('is', (label) => label === text),
        labelled('contains', (label) => label.includes(text)),
      ]

  // One more than a page shows whether there is another.
  async function firstOptions(): Promise<Option[]> {
    const found: Option[] = []
    const seen = new TextMap<string, true>()
    for (const { rows: some, test } of passes) {
      for await (const option of optionsIn(selection, stored, some)) {
        if (seen.has(option.value) || listed?.has(option.value) === false || !test(option)) continue
        seen.set(option.value, true)
        if (found.push(option) > offset + limit) return found
      }
    }
    return found
  }

  return async () => {
    const found = await firstOptions()
    const end = offset + limit
    return { options: found.slice(offset, end), ...(found.length > end && { nextCursor: end }) }
  }
}
