import { type Checkpoint, Refusal, type Row } from './table.js'

// Beyond this the page would hang. It is most often an object whose keys are data, such as ids.
const MOST_COLUMNS = 1000

/** Turns lists of cells into objects. `positions` has each key's place in a list. */
export async function toRows(
  body: readonly unknown[][],
  positions: ReadonlyMap<string, number>,
  missingCell: '' | null,
  checkpoint: Checkpoint,
): Promise<Row[]> {
  if (positions.size > MOST_COLUMNS) {
    throw new Refusal(
      `The file has ${positions.size} columns, and this page shows at most ${MOST_COLUMNS}.`,
    )
  }
  // Copies of one object share its shape, and have even "__proto__" as an ordinary key.
  const emptyRow: Row = Object.fromEntries([...positions.keys()].map((key) => [key, missingCell]))
  const rows: Row[] = []
  for (const cells of body) {
    const row = { ...emptyRow }
    positions.forEach((position, key) => {
      row[key] = cells[position] ?? missingCell
    })
    rows.push(row)
    if (rows.length % 2048 === 0) await checkpoint(rows.length / body.length)
  }
  return rows
}
