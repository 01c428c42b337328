import { expressionTest } from './compile.js'
import type { Expression, ExpressionOf, ExpressionOptions, RowFunction, Shaped } from './types.js'

/** The rows that pass a test, in their order. */
export function filter<TRow>(
  rows: readonly TRow[],
  test: NoInfer<RowFunction<TRow>>,
  options?: ExpressionOptions,
): TRow[]
/**
 * The rows that match an expression, in their order.
 *
 * @example
 * filter(products, { price: { $gte: 100 }, 'maker.country': ['DE', 'FR'] })
 */
export function filter<TRow>(
  rows: readonly TRow[],
  expression: NoInfer<Expression<TRow>>,
  options?: ExpressionOptions,
): TRow[]
/** Inside a generic function, the paths are those of the row's constraint. */
export function filter<TRow, TShape>(
  rows: readonly TRow[] & readonly Shaped<TShape>[],
  expression: NoInfer<ExpressionOf<TRow, boolean, TShape>>,
  options?: ExpressionOptions,
): TRow[]
export function filter(
  rows: readonly unknown[],
  expression: unknown,
  options?: ExpressionOptions,
): unknown[] {
  if (!Array.isArray(rows))
    throw new TypeError('filterbar: filter takes an array. For any other source, use from().')
  return rows.filter(expressionTest(expression, options))
}
