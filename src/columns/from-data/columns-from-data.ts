import { attempt } from '../../model/attempt.js'
import type { FilterIssue } from '../../model/issue.js'
import { excerpt, Problem, type Reason } from '../../model/problem.js'
import { localeTag, resolveContext } from '../../values/context.js'
import { isForOtherTypes } from '../cells/check-cells.js'
import { plainCell } from '../cells/plain-cell.js'
import { settingFor } from '../cells/setting-for.js'
import { checkConfig } from '../check-config.js'
import { unknownColumn } from '../column-set.js'
import { UNREADABLE } from '../column-type.js'
import { typeOf } from '../column-types.js'
import { completeConfig, nameFromId } from '../complete-config.js'
import type { CellFormat, ColumnConfig } from '../config.js'
import { nameInside } from '../measure.js'
import { pathAccessor } from '../path-accessor.js'
import { type DataIssue, dataIssue } from './data-issue.js'
import type { Finding } from './evidence.js'
import { fieldsOf, tallyOf } from './fields.js'
import { findColumn } from './find-column.js'
import { relatedRowsIn } from './related-rows.js'
import { sharedNotation } from './shared-notation.js'
import { type Source, sourcesOf } from './sources.js'
import type { Tally } from './tally.js'

type Override<TData> = Partial<Omit<ColumnConfig<TData>, 'id'>>

/** The settings of `columnsFromData`. */
export interface ColumnsFromDataOptions<TData> {
  /** Settles what the data leaves open, such as `03/04/2026` or `1,234`. The data comes first. */
  locale?: string
  /**
   * By column id: settings to lay over those that were found, or `false` to leave the column out.
   * With a `type`, the `cells` are found for that type.
   */
  overrides?: Record<string, Override<TData> | false | undefined>
  /** Makes a related column of each list of objects. Its columns are overridden by their paths, such as `orders.total`. */
  related?: boolean
  /** Called for each column that the data cannot settle, or that has cells which cannot be read. */
  onIssue?(issue: DataIssue): void
}

function unreadableIn(tally: Tally, column: ColumnConfig): { count: number; cell?: unknown } {
  const { readCell } = typeOf(column)
  const context = resolveContext({ timeZone: 'UTC' })
  const found: { count: number; cell?: unknown } = { count: 0 }
  tally.forEach((raw, rows) => {
    const cell = plainCell(raw, column)
    if (cell === undefined || attempt(() => readCell(cell, column, context)) !== UNREADABLE) return
    found.cell ??= cell
    found.count += rows
  })
  return found
}

/** The app's `cells`, laid over those that were found. Words for nothing add up. */
function mergedCells(
  found: Finding,
  own: CellFormat,
  isTypeChosen: boolean,
): CellFormat | undefined {
  const merged = { ...found.cells, ...own }
  if (own.empty) merged.empty = [...new Set([...own.empty, ...(found.cells?.empty ?? [])])]
  // The rows may make the column text, as when it is empty, and a locale must not then be a mistake.
  const kept = Object.entries(merged).filter(
    ([key, value]) => value !== undefined && (isTypeChosen || !isForOtherTypes(key, found.type)),
  )
  return kept.length > 0 ? Object.fromEntries(kept) : undefined
}

function columnFor(
  { tally, ...source }: Source,
  override: Override<unknown> | undefined,
  locale: string | undefined,
): { column?: ColumnConfig<unknown>; problem?: Problem } {
  const name = nameFromId(source.id).toLowerCase()
  const own = override?.cells ?? {}
  const impliedType = own.separator
    ? 'multiOption'
    : own.epoch || own.dayNumbers
      ? 'dateTime'
      : undefined
  const { isComplete, doubt, ...found } = findColumn(
    { name, tally, locale: own.locale ?? locale, empty: own.empty, given: own },
    override?.type ?? impliedType,
  )
  const column = completeConfig({
    ...source,
    ...found,
    ...override,
    type: found.type,
    cells: mergedCells(found, own, Boolean(override?.type)),
  })
  checkConfig(column)
  if (doubt && !own.locale) return { column, problem: doubt }
  const { count, cell } =
    isComplete && !override ? { count: 0, cell: undefined } : unreadableIn(tally, column)
  if (count === 0) return { column }
  if (typeof cell === 'object' && count > tally.size / 2 && !override)
    return { problem: new Problem('noColumnType', { value: excerpt(cell) }, 'unreadable-cell') }
  const setting = settingFor(cell, column, resolveContext({ timeZone: 'UTC' }))
  return {
    column,
    problem: new Problem(
      'unreadableCells',
      { count, value: excerpt(cell), setting },
      'unreadable-cell',
    ),
  }
}

const MAX_RELATED_DEPTH = 3

function issueInside(
  issue: FilterIssue,
  { id, displayName }: Pick<Source, 'id' | 'displayName'>,
): FilterIssue {
  const { reason, params, code } = issue
  if (params.columnId === undefined) return issue
  const names = {
    column: nameInside(displayName, `${params.column}`),
    columnId: `${id}.${params.columnId}`,
  }
  return new Problem(reason as Reason, { ...params, ...names }, code).at([])
}

/** `outer` has the rows of each related column that these are inside. */
function columnsIn<TData>(
  rows: readonly TData[],
  { locale, overrides = {}, related, onIssue }: ColumnsFromDataOptions<TData>,
  outer: object[][],
): ColumnConfig<TData>[] {
  const tag = locale === undefined ? undefined : localeTag(locale)
  const overrideOf = new Map(Object.entries(overrides as Record<string, Override<unknown> | false>))
  const sources = new Map(sourcesOf(fieldsOf(rows)).map((source) => [source.id, source]))
  const relatedRows = new Map(
    [...sources.values()].flatMap(({ id, tally }) => {
      const override = overrideOf.get(id) || {}
      const isWanted = override.type
        ? override.type === 'related'
        : related && outer.length < MAX_RELATED_DEPTH
      const found = isWanted && !override.accessor ? relatedRowsIn(tally) : undefined
      return found ? [[id, found] as const] : []
    }),
  )
  const isInside = (path: string, id: string): boolean =>
    path.startsWith(`${id}.`) && !sources.has(path)

  function relatedColumn(
    { tally: _, ...source }: Source,
    inner: object[],
  ): ColumnConfig<unknown>[] {
    // These rows lead back to those of a related column that they are in.
    if (outer.some((earlier) => earlier.includes(inner[0]!))) return []
    const own = [...overrideOf].filter(([path]) => isInside(path, source.id))
    const override = overrideOf.get(source.id) || {}
    const columns = columnsIn(
      inner,
      {
        locale,
        related,
        overrides: Object.fromEntries(
          own.map(([path, value]) => [path.slice(source.id.length + 1), value]),
        ),
        onIssue: onIssue && ((issue) => onIssue(dataIssue(issueInside(issue, source)))),
      },
      [...outer, inner],
    )
    const column = completeConfig({ ...source, columns, ...override, type: 'related' })
    checkConfig(column)
    return [column]
  }

  for (const [id, override] of overrideOf) {
    if (!override || [...relatedRows.keys()].some((owner) => isInside(id, owner))) continue
    const known = sources.get(id)
    if (override.accessor || (!known && override.type)) {
      const accessor = override.accessor ?? pathAccessor(id)
      const tally = tallyOf(rows.map((row) => attempt(() => accessor(row))))
      sources.set(id, { id, displayName: known?.displayName ?? nameFromId(id), tally })
    } else if (!known && rows.length > 0)
      onIssue?.(dataIssue(unknownColumn(id, [...sources.values()]).at([])))
  }

  const guesses = new Map(
    [...sources.values()].flatMap((source) => {
      const override = overrideOf.get(source.id)
      if (override === false || relatedRows.has(source.id)) return []
      return [[source.id, { ...columnFor(source, override, tag), tally: source.tally }] as const]
    }),
  )
  const notation = sharedNotation([...guesses.values()])

  return [...sources.values()].flatMap((source) => {
    const override = overrideOf.get(source.id)
    if (override === false) return []
    const inner = relatedRows.get(source.id)
    if (inner) return relatedColumn(source, inner)
    const alone = guesses.get(source.id)!
    const shared = alone.problem && notation[alone.problem.reason]?.()
    const { column, problem } = shared ? columnFor(source, override, shared) : alone
    const params = { column: column?.displayName ?? source.displayName, columnId: source.id }
    if (problem) onIssue?.(dataIssue(problem.with(params).at([])))
    return column ?? []
  })
}

/**
 * Makes columns for any array of objects, such as a parsed CSV file. It reads every cell to settle
 * each column's type and `cells`. `toSchema` prints the result.
 */
export function columnsFromData<TData>(
  rows: readonly TData[],
  options: ColumnsFromDataOptions<NoInfer<TData>> = {},
): ColumnConfig<TData>[] {
  if (!Array.isArray(rows))
    throw new TypeError(`filterbar: columnsFromData needs an array of rows, not ${excerpt(rows)}.`)
  return columnsIn(rows, options, [])
}
