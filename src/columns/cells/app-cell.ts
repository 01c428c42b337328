import { withoutText } from '../../values/number.js'
import type { ColumnConfig } from '../config.js'

/** A cell that was read, for an app's code: it is promised a number where we keep a long decimal as text. */
export function appCell(cell: unknown, { type }: Pick<ColumnConfig, 'type'>): unknown {
  if (type === 'number') return withoutText(cell)
  if (type !== 'numberRange' || cell === undefined) return cell
  const { low, high } = cell as { low: unknown; high: unknown }
  return { low: withoutText(low), high: withoutText(high) }
}
