import { FilterError } from '../../model/issue.js'
import { Problem } from '../../model/problem.js'
import { dialectOf } from './dialects.js'
import type { Sql } from './fragment.js'
import type { SqlOptions } from './options.js'

/** SQL with its bound values, for a driver or for a query builder's `sql` tag. */
export interface SqlStatement<TParam = never> {
  /** With `$1`, `?` or `{name:Type}` for each parameter. */
  sql: string
  params: (string | number | boolean | TParam)[]
  /** The text around the parameters: `sql(strings, ...params)`. */
  strings: TemplateStringsArray
  /** ClickHouse only: the values by the names in `sql`, for the client's `query_params`. */
  namedParams?: Record<string, unknown>
}

function paramOffsetOf({ paramOffset = 0 }: SqlOptions): number {
  if (Number.isInteger(paramOffset) && paramOffset >= 0) return paramOffset
  throw new RangeError(
    `filterbar: paramOffset is ${paramOffset}. Use the number of parameters before ours.`,
  )
}

function maxParamsOf(options: SqlOptions): number {
  const { maxParams = dialectOf(options).maxParams ?? Infinity } = options
  if (maxParams >= 1) return maxParams
  throw new RangeError(`filterbar: maxParams is ${maxParams}. Use a number from 1.`)
}

/** Throws a `FilterError` if the fragment has more parameters than the database takes. */
export function statementOf(fragment: Sql, options: SqlOptions): SqlStatement {
  const { strings, params } = fragment
  const dialect = dialectOf(options)
  const paramOffset = paramOffsetOf(options)
  const amount = paramOffset + params.length
  const limit = maxParamsOf(options)
  if (amount > limit) {
    const details = { amount, limit, backEnd: dialect.name }
    throw new FilterError([new Problem('tooManyParameters', details, 'too-large').at([])])
  }

  const placeholder = (position: number): string =>
    dialect.numbersParams ? `$${paramOffset + position}` : '?'
  const written = dialect.withNamedParams?.(fragment, paramOffset) ?? {
    sql: strings.map((text, index) => (index > 0 ? placeholder(index) + text : text)).join(''),
  }
  return {
    ...written,
    params: [...params],
    strings: Object.assign([...strings], { raw: strings }),
  }
}
