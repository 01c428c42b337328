import { columnSet } from '../columns/column-set.js'
import type { ColumnConfig } from '../columns/config.js'
import type { ReadScope } from '../columns/read-scope.js'
import { hasDates, isRelated } from '../columns/settings.js'
import { conditionKeyIn } from '../formats/narrowing-options.js'
import type { FiltersInput } from '../model/filters.js'
import { suggest } from '../model/nearest-name.js'
import { Problem } from '../model/problem.js'
import type { PlanPart } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'
import { type BackEnd, loweringFor } from './lowering.js'

/** What the database back ends share. `timeZone` has no default here. */
export interface BackEndOptions<TField> extends FilterContext {
  /** Where and how each column is stored, by column id. A string is the field's name. */
  fields?: Record<string, string | TField | undefined>
  /** Conditions that always hold, and narrow every count. One that is missing a value throws. */
  lockedFilters?: FiltersInput
}

type Named = { storage?: unknown; name?: unknown; join?: unknown; fields?: unknown }

/** A column's field, with what its id and its `cells` imply. */
export function fieldOf<TField extends Named>(
  { fields = {} }: BackEndOptions<TField>,
  column: ColumnConfig,
): TField {
  const { id, cells } = column
  const given = Object.hasOwn(fields, id) ? fields[id] : undefined
  const field: Named = typeof given === 'string' ? { name: given } : { ...given }
  if (cells?.dayNumbers && !field.storage)
    throw mistake(
      column,
      'has cells.dayNumbers, which no database follows. Store dates, and give their storage.',
    )
  const implied = cells?.epoch ? `epoch-${cells.epoch}` : cells?.separator && 'text'
  return { ...field, name: field.name ?? id, storage: field.storage ?? implied } as TField
}

/** The options for a related column's own columns. */
export function optionsInside<TOptions extends BackEndOptions<Named>>(
  options: TOptions,
  related: ColumnConfig,
): TOptions {
  return { ...options, fields: fieldOf<Named>(options, related).fields }
}

export function mistake(column: ColumnConfig, message: string): Error {
  return new Error(`filterbar: column "${column.id}" ${message}`)
}

/** Throws where a search would look at ids, because only the app's functions know the labels. */
export function checkLabels(column: ColumnConfig, label: unknown): void {
  if (label || !column.searchable || !(column.transformOptionFn || column.loadOptions)) return
  throw mistake(
    column,
    'is searchable, but its labels come from a function. Say where they are stored, with label in its field or its join.',
  )
}

/** Throws where a word for nothing is a date or time that the database would not spell as the word does. */
export function checkEmptyWords(column: ColumnConfig, storage: unknown): void {
  const word = column.cells?.empty?.find((text) => /\d/.test(text))
  const isSpeltAlike = ['date', 'iso', 'epoch-ms', 'epoch-s'].includes(`${storage}`)
  if (word === undefined || !(column.type === 'time' || (hasDates(column) && !isSpeltAlike))) return
  throw mistake(
    column,
    `has "${word}" in cells.empty, which a database can follow only in a field of days, ISO text or epoch numbers. Store NULL in its place.`,
  )
}

/** Thrown while compiling a condition that the back end cannot express. */
export function unsupported(backEnd: string): Problem {
  return new Problem('unsupportedByBackEnd', { backEnd }, 'unsupported')
}

/** Throws for a condition in a field or its join, which would be ignored. */
function checkNoConditions(options: BackEndOptions<Named>, column: ColumnConfig): void {
  const field = fieldOf(options, column)
  const join = field.join as { through?: object } | undefined
  // Only SQL has joins, and it applies their `where`.
  const links = Object.entries({ join, through: join?.through }).map(
    ([place, link]) => [place, { ...link, where: undefined }] as const,
  )
  for (const [place, part] of [['field', field] as const, ...links]) {
    const key = conditionKeyIn(part)
    if (key === undefined) continue
    const fix = join
      ? 'Give it as the where of the join'
      : 'Read from a view that has only the wanted rows'
    throw mistake(
      column,
      `has "${key}" in its ${place}, which takes no condition by that name. ${fix}.`,
    )
  }
}

function checkFieldNames(
  { fields = {} }: BackEndOptions<Named>,
  columns: readonly ColumnConfig[],
): void {
  const ids = columns.map((column) => column.id)
  const unknown = Object.keys(fields).find((id) => !ids.includes(id))
  if (unknown === undefined) return
  const suggestion = suggest(unknown, ids)
  throw new Error(
    `filterbar: fields has "${unknown}", which is no column. ${suggestion ? `Did you mean "${suggestion}"?` : 'Use column ids as its keys.'}`,
  )
}

/** Throws for `fields` that name no column, or that hold a condition. */
export function checkFields(
  options: BackEndOptions<Named>,
  columns: readonly ColumnConfig[],
): void {
  checkFieldNames(options, columns)
  for (const column of columns) checkNoConditions(options, column)
  for (const related of columns.filter(isRelated))
    checkFields(optionsInside(options, related), related.columns!)
}

/** The locks and the filters, lowered. */
export interface Prepared {
  parts: PlanPart[]
  scope: ReadScope
}

export function lowerFor(
  backEnd: BackEnd,
  filters: FiltersInput,
  options: Omit<BackEndOptions<Named>, 'fields'>,
): Prepared {
  const lowering = loweringFor(backEnd, options)
  const parts = [...lowering.locks(options.lockedFilters), ...lowering.filters(filters)]
  return { parts, scope: lowering.scope }
}

/** For a back end that reads its fields as it compiles. */
export function prepare(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: BackEndOptions<Named>,
  compile: BackEnd['compile'],
): Prepared {
  checkFields(options, columns)
  const storesDays: BackEnd['storesDays'] = (path) =>
    fieldOf(path.slice(0, -1).reduce(optionsInside, options), path.at(-1)!).storage === 'date'
  return lowerFor({ columns: columnSet(columns), storesDays, compile }, filters, options)
}
