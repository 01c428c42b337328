import { expressionTest } from './compile.js'
import type { Expression, ExpressionOptions } from './types.js'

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
): TRow[] {
  if (!Array.isArray(rows))
    throw new TypeError('filterbar: filter takes an array. For any other source, use from().')
  return rows.filter(expressionTest(expression, options))
}
