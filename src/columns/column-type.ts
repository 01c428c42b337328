import type { FilterValue } from '../model/filters.js'
import type { Plan, PrimitiveOf, Relation } from '../model/plan.js'
import type { Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import type { ColumnConfig } from './config.js'

/** A kind of value that operators take. */
export interface ValueKind {
  /** Picks the editor and the wording. */
  name: 'text' | 'number' | 'option' | 'boolean' | 'date' | 'duration' | 'weekday' | 'time'
  /** Turns anything that is not blank into its stored spelling. */
  read(input: unknown, context: ResolvedContext): FilterValue | Problem
}

export interface LoweringScope {
  column: ColumnConfig
  /** The column's id, ready to spread into a primitive. */
  on: { columnId: string }
  context: ResolvedContext
  /** On a related column: the condition's `where`. */
  where?: Plan
}

/** One row of the operator table. Menus, validation, parsing and printing all read it. */
export interface Operator<TName extends string = string, TJson extends string = string> {
  name: TName
  /** Its name in the shared JSON and the query text. */
  json: TJson
  /** `many` is a set, of which any may match. `list` is ordered, and may repeat a value. */
  arity: 'none' | 'one' | 'many' | 'range' | 'list'
  kind: ValueKind
  /** Its short form in query text. */
  symbol?: '=' | '<' | '<=' | '>' | '>=' | '..'
  /** The exact complement. */
  twin?: string
  /** Selects the rows that its lowering does not. */
  negative?: boolean
  /** The same test for one value or for several; the state holds whichever fits the count. */
  byCount?: string
  /** The operator that `setFilterValue` moves to when it is given a range, or one value. */
  byShape?: string
  /** Its values are alternatives, so a lock with none matches no row. */
  isAnyOf?: boolean
  /** Every text has the blank text in this way, so a lock on `''` matches every row. */
  matchesBlank?: boolean
  /** What it means with another column as its value. Without it, it takes none. */
  relation?: Relation | 'between'
  /** Only the hook or a store can apply it. */
  isAsync?: boolean
  /** Shown where the locale has no wording for the name. */
  label?: string
  /** The names of the fields of a `list`. */
  fieldLabels?: readonly string[]
  /** Checks the values together. */
  check?(values: FilterValue[]): Problem | undefined
  /** What `check` would cost, for the `cost` limit. The values are not yet checked. */
  cost?(values: FilterValue[]): number
  /** The values in words, for tokens and sentences. */
  describe?(values: FilterValue[], locale: string): string
  editor?: ColumnConfig['editor']
  /** Takes stored values, and at least one unless the arity is `none`. */
  lower(values: FilterValue[], scope: LoweringScope): Plan
}

/** What `readCell` gives for a cell that holds something, but nothing of the column's type. */
export const UNREADABLE: unique symbol = Symbol('unreadable')

export interface ColumnType<TName extends string = string> {
  /** The first is the default. */
  operators: readonly Operator<TName>[]
  /** How the index lays the cells out. */
  storage: 'dictionary' | 'lists' | 'doubles' | 'plain' | 'links'
  /** Takes what `plainCell` gives; gives what primitives test, or nothing if it is empty. */
  readCell(cell: unknown, column: ColumnConfig, context: ResolvedContext): unknown
  /** What free-text search means for a `searchable` column whose cells are not text. */
  search?(text: PrimitiveOf<'text'>, column: ColumnConfig): Plan
}
