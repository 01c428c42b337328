import { appCell } from '../columns/cells/app-cell.js'
import { type Operator, UNREADABLE, type ValueKind } from '../columns/column-type.js'
import { type DefinedOperator, type DefinedType, typeNames } from '../columns/column-types.js'
import type {
  ColumnConfig,
  ColumnEditorProps,
  CustomColumnType,
  CustomOperator,
} from '../columns/config.js'
import { emptyOperators, withTwin } from '../columns/operator-pair.js'
import {
  booleanValue,
  dateTimeValue,
  durationValue,
  numberValue,
  optionValue,
  textValue,
  timeValue,
} from '../columns/value-kinds.js'
import type { CustomTests, SqlDialect } from '../model/custom.js'
import type { BuiltInType, FilterValue } from '../model/filters.js'
import { Problem } from '../model/problem.js'

/** An app's operator is promised numbers, so a long decimal is rounded. */
const doubleValue: ValueKind = {
  name: 'number',
  read(input, context) {
    const value = numberValue.read(input, context)
    return typeof value === 'string' && value.includes('.') ? Number(value) : value
  },
}

const KINDS = {
  text: textValue,
  option: optionValue,
  number: doubleValue,
  boolean: booleanValue,
  date: dateTimeValue,
  time: timeValue,
  duration: durationValue,
} satisfies Record<string, ValueKind>

type KindName = keyof typeof KINDS
type ValueOf<TKind extends KindName> = TKind extends 'number'
  ? number
  : TKind extends 'boolean'
    ? boolean
    : string

type Underscored<TName extends string> = TName extends `${infer TWord} ${infer TRest}`
  ? `${TWord}_${Underscored<TRest>}`
  : TName

type JsonName<TName extends string, TJson extends string> = [TJson] extends [never]
  ? Underscored<TName>
  : TJson

interface Naming<TName extends string, TJson extends string = string> {
  /** Its name in the state, in lower case. Stored filters hold it, so keep it for good. */
  name: TName
  /** Its name in the shared JSON and the query text. Default: the name, with underscores. */
  json?: TJson | (string & {})
  /** What people see, unless `messages.operators` has the name. Default: the name. */
  label?: string
}

/** What `defineOperator` takes. */
export interface OperatorDefinition<
  TName extends string,
  TTwin extends string,
  TKind extends KindName,
  TCell,
  TRow,
  TDialect extends SqlDialect = SqlDialect,
  TJson extends string = string,
  TTwinJson extends string = string,
> extends Naming<TName, TJson>,
    Omit<CustomTests<TCell, TRow, ValueOf<TKind>, NoInfer<TDialect>>, 'name'> {
  /** The databases that `sql` is written for. The others refuse the operator. Default: `postgres` and `sqlite`. */
  dialects?: readonly TDialect[]
  /** The twin that selects all other rows, those with an empty cell included. */
  negative?: Naming<TTwin, TTwinJson>
  /** The kind of its values, which settles how they are read and edited. Default: `text`. */
  value?: TKind
  /** How many values: a `list` is ordered, and names in its place make a list of that length. Default: `one`. */
  arity?: 'none' | 'one' | 'many' | 'list' | readonly string[]
  /** Returns a message if the values are not valid. */
  check?(values: ValueOf<TKind>[]): string | undefined
  /** For values that are costly to check: an estimate, which counts towards the `cost` limit of outside input. */
  cost?(values: ValueOf<TKind>[]): number
  /** The values in words, for tokens and sentences. */
  describe?(values: ValueOf<TKind>[], locale: string): string
  /** A React component to edit the values with. */
  editor?(props: ColumnEditorProps): unknown
}

type CellTest = NonNullable<CustomTests['test']>

function withAppCells(test: CellTest): CellTest {
  return (values, column) => {
    const passes = test(values, column)
    return (cell, row) => passes(appCell(cell, column as ColumnConfig) as never, row)
  }
}

function namesOf({
  name,
  json = name?.replaceAll(' ', '_'),
  label,
}: Naming<string>): Required<Omit<Naming<string>, 'label'>> & Naming<string> {
  if (!name || name !== name.trim().toLowerCase() || !/^[a-z_][a-z\d_]*$/.test(json)) {
    throw new Error(
      `filterbar: the operator "${name}" needs a lower-case name, and a json name of a-z, digits and underscores.`,
    )
  }
  return { name, json, label }
}

/**
 * Makes an operator for `.extraOperators()` or `defineColumnType`. It then works in the menu, the
 * query text, the JSON and the URL.
 *
 * @example
 * defineOperator({ name: 'is multiple of', value: 'number', test: ([step = 1]) => (cell: number) => cell % step === 0 })
 */
export function defineOperator<
  const TName extends string,
  const TTwin extends string = never,
  TKind extends KindName = 'text',
  TCell = unknown,
  TRow = unknown,
  TDialect extends SqlDialect = 'postgres' | 'sqlite',
  const TJson extends string = never,
  const TTwinJson extends string = never,
>(
  definition: OperatorDefinition<TName, TTwin, TKind, TCell, TRow, TDialect, TJson, TTwinJson>,
): CustomOperator<
  TName | NoInfer<TTwin>,
  NoInfer<JsonName<TName, TJson> | JsonName<TTwin, TTwinJson>>
> {
  const {
    name,
    negative,
    value = 'text',
    arity = 'one',
    editor,
    test,
    testAsync,
    mongo,
    elasticsearch,
  } = definition
  const {
    check,
    cost,
    describe,
    sql,
    dialects = ['postgres', 'sqlite'],
  } = definition as OperatorDefinition<TName, TTwin, KindName, TCell, TRow>
  if (!test === !testAsync)
    throw new Error(`filterbar: the operator "${name}" needs either test or testAsync.`)
  if (!Object.hasOwn(KINDS, value)) {
    throw new Error(
      `filterbar: the operator "${name}" has the value "${value}". Use one of: ${Object.keys(KINDS).join(', ')}.`,
    )
  }
  const fieldLabels = typeof arity === 'string' ? undefined : arity
  const refuseSync = (): never => {
    throw new Error(
      `filterbar: the operator "${name}" is async, so only the hook or a store can apply it.`,
    )
  }
  const knownSql: CustomTests['sql'] = (values, input) =>
    dialects.includes(input.dialect) ? sql?.(values as never, input) : undefined
  const operator = {
    name,
    test: test ? withAppCells(test as CellTest) : refuseSync,
    testAsync,
    sql: knownSql,
    mongo,
    elasticsearch,
  } as CustomTests
  const shared = {
    fieldLabels,
    editor,
    isAsync: !test,
    cost: cost as Operator['cost'],
    describe: describe as Operator['describe'],
    check(values: FilterValue[]): Problem | undefined {
      if (fieldLabels && values.length !== fieldLabels.length)
        return new Problem('needsValueCount', { expected: fieldLabels.length })
      const detail = check?.(values as never)
      return detail ? new Problem('customValue', { detail }) : undefined
    },
  }
  const positive: Operator = {
    ...namesOf(definition),
    ...shared,
    arity: typeof arity === 'string' ? arity : 'list',
    kind: KINDS[value],
    lower: (values, { on }) => ({ kind: 'custom', ...on, operator, values }),
  }
  const entries = negative
    ? withTwin(name, negative.name, positive.json, positive, { ...namesOf(negative), ...shared })
    : [positive]
  const names = entries.map((entry) => entry.name as TName)
  const defined: DefinedOperator & CustomOperator<TName, never> = { name, names, entries }
  return defined
}

/** What `defineColumnType` takes. */
export interface ColumnTypeDefinition<
  TName extends string,
  TInput,
  TOperator extends CustomOperator = CustomOperator,
> {
  /** The `type` of its columns and conditions. */
  name: TName
  /** Turns a cell into what the operators test. Return nothing if it cannot be read. */
  read(cell: TInput): unknown
  /** The first is the default. `is empty` and `is not empty` are added. */
  operators: readonly TOperator[]
}

/** Makes a column type for `col.custom()` or `columnsFromSchema`. */
export function defineColumnType<
  const TName extends string,
  TInput,
  TOperator extends CustomOperator = CustomOperator,
>({
  name,
  read,
  operators,
}: ColumnTypeDefinition<TName, TInput, TOperator>): CustomColumnType<TName, TInput, TOperator> {
  if (typeNames.includes(name as BuiltInType)) {
    throw new Error(
      `filterbar: "${name}" is a built-in column type. Choose another name, or add to it with .extraOperators().`,
    )
  }
  const defined: DefinedType & CustomColumnType<TName, TInput, TOperator> = {
    name,
    read,
    storage: 'plain',
    readCell: (cell) => read(cell as TInput) ?? UNREADABLE,
    operators: [
      ...(operators as readonly (TOperator & DefinedOperator)[]).flatMap(({ entries }) => entries),
      ...emptyOperators,
    ],
  }
  return defined
}
