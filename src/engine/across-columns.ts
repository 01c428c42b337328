import type { Comparison, Related } from '../model/plan.js'
import { addRow, type Bitset, emptyBitset } from './bitset.js'
import type { CellReader } from './cell-reader.js'
import type { IndexedColumn } from './indexed-column.js'
import { cellsTest, measureTest, type RowTest } from './row-test.js'

type ColumnOf = (columnId: string) => IndexedColumn

/** To these readers, a row is its place. */
function readersOf(columnOf: ColumnOf): (columnId: string) => CellReader {
  return (id) => {
    const cells = columnOf(id).cells()
    return (place) => cells.cellAt(place as number)
  }
}

function placesPassing(test: RowTest, size: number): Bitset {
  const passed = emptyBitset(size)
  for (let place = 0; place < size; place++) if (test(place)) addRow(passed, place)
  return passed
}

/** The rows of an index that pass a test of two columns, or of related rows. */
export function matchingRows(leaf: Comparison | Related, size: number, columnOf: ColumnOf): Bitset {
  const readerOf = readersOf(columnOf)
  if (leaf.kind === 'compare') return placesPassing(cellsTest(leaf, readerOf), size)
  const { columnId, where, measure } = leaf
  const { links, index } = columnOf(columnId).related()
  const passing = index.select(where)
  if (!measure) return links.ownersOf(passing)
  const read = measure.of === undefined ? () => true : readersOf(index.columnOf)(measure.of)
  const cellsOf = (place: unknown): unknown[] => links.placesIn(place as number, passing).map(read)
  return placesPassing(measureTest(measure, columnId, cellsOf, readerOf), size)
}
