import { inStretches, type Steps } from '../../model/steps.js'
import { addRow, type Bitset, count, firstRowIn, intersect, subtract } from '../bitset.js'
import type { Verdicts } from '../verdicts.js'

// An idle moment is enough to join this many.
const PIECE_ROWS = 4096
// For a few rows of a piece, joining it takes longer than testing each.
const FEW_ROWS = PIECE_ROWS / 32
// Long cells gain little, and their copy would take much memory.
const MAX_PIECE_LENGTH = PIECE_ROWS * 100

/** Cell `n` is `text` from `starts[n]` up to the line break before `starts[n + 1]`. */
interface Piece {
  text: string
  starts: Int32Array
}

function joinPiece(cells: readonly (string | undefined)[]): Piece | 'too long' {
  const starts = new Int32Array(cells.length + 1)
  for (let i = 0; i < cells.length; i++) {
    starts[i + 1] = starts[i]! + (cells[i]?.length ?? 0) + 1
    if (starts[i + 1]! > MAX_PIECE_LENGTH) return 'too long'
  }
  return { text: cells.join('\n').toLowerCase(), starts }
}

/** `asked` has the piece's rows alone, and `first` is the place of the first among all rows. */
function searchPiece(
  piece: Piece,
  wanted: string,
  asked: Bitset,
  first: number,
  passed: Bitset,
): void {
  const { text, starts } = piece
  let found = -1
  for (let i = 0; i < asked.length; i++) {
    for (let word = asked[i]!; word; word &= word - 1) {
      const row = firstRowIn(word, i)
      if (found < starts[row]!) found = text.indexOf(wanted, starts[row])
      if (found < 0) return
      if (found < starts[row + 1]!) addRow(passed, first + row)
    }
  }
}

/**
 * Text cells end to end, with their ASCII in lower case like the rest. One search then runs on through all the cells that
 * lack a word, where testing each would take a call and a wait for its memory.
 */
export class JoinedText {
  readonly #cells: readonly (string | undefined)[]
  /** By their first row. */
  readonly #pieces = new Map<number, Piece | 'too long'>()

  constructor(cells: readonly (string | undefined)[]) {
    this.#cells = cells
  }

  prepare(): Steps {
    return inStretches(this.#cells.length, PIECE_ROWS, (first) => this.#join(first))
  }

  /**
   * Decides, for as many rows `within` as it quickly can, whether they have one of the texts. These
   * are folded, so none has a line break.
   */
  search(
    texts: readonly string[],
    within: Bitset,
    { passed, undecided }: Required<Verdicts>,
  ): void {
    const allAsked = intersect(undecided.slice(), within)
    for (let first = 0; first < this.#cells.length; first += PIECE_ROWS) {
      const asked = allAsked.subarray(first / 32, (first + PIECE_ROWS) / 32)
      const piece =
        this.#pieces.get(first) ?? (count(asked) > FEW_ROWS ? this.#join(first) : undefined)
      if (!piece || piece === 'too long') asked.fill(0)
      else for (const text of texts) searchPiece(piece, text, asked, first, passed)
    }
    subtract(undecided, allAsked)
  }

  #join(first: number): Piece | 'too long' {
    const piece = this.#pieces.get(first) ?? joinPiece(this.#cells.slice(first, first + PIECE_ROWS))
    this.#pieces.set(first, piece)
    return piece
  }
}
