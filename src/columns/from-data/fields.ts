import { type Fields, isFields } from '../../model/fields.js'
import { heldValue } from '../../values/cells/held-value.js'
import { plainCell } from '../cells/plain-cell.js'
import { Tally } from './tally.js'

/** A place in the rows that could become a column. */
export interface Field {
  path: string[]
  /** The cells that are not empty, with text trimmed. */
  tally: Tally
}

interface Branch {
  tally: Tally
  /** Nothing unless some cell here is an object with fields of its own. */
  children?: Map<string, Branch>
}

// A row may refer to itself, and an object with very many keys is a lookup table and not a record.
const MAX_DEPTH = 4
const MAX_NESTED_FIELDS = 100
const TRIMMED = { cells: { trim: true } }

function addCell(tally: Tally, raw: unknown): void {
  const cell = plainCell(raw, TRIMMED)
  if (cell !== undefined) tally.add(cell)
}

export function tallyOf(cells: readonly unknown[]): Tally {
  const tally = new Tally()
  for (const raw of cells) addCell(tally, raw)
  return tally
}

export function isRecord(value: unknown): value is object {
  if (!isFields(value) || value instanceof Date || Symbol.iterator in value) return false
  const isOption = 'value' in value && 'label' in value
  return !isOption && heldValue(value) === value
}

/** A getter that throws gives an empty cell, as it does in a filter, where it is reported. */
function cellAt(record: object, key: string): unknown {
  try {
    return (record as Fields)[key]
  } catch {
    return undefined
  }
}

function visit(record: object, branch: Branch, ancestors: unknown[]): void {
  branch.children ??= new Map()
  const lineage = [...ancestors, record]
  for (const key of Object.keys(record)) {
    const raw = cellAt(record, key)
    if (typeof raw === 'function') continue
    let child = branch.children.get(key)
    if (!child) {
      child = { tally: new Tally() }
      branch.children.set(key, child)
    }
    if (isRecord(raw) && lineage.length < MAX_DEPTH && !lineage.includes(raw))
      visit(raw, child, lineage)
    else addCell(child.tally, raw)
  }
}

function fieldsUnder({ children }: Branch, parent: string[]): Field[] {
  return [...(children ?? [])].flatMap(([key, child]): Field[] => {
    const path = [...parent, key]
    const { tally } = child
    if (!child.children) return [{ path, tally }]
    if (child.children.size > MAX_NESTED_FIELDS) return [{ path, tally: tallyOf([{}]) }]
    const own = tally.size > 0 ? [{ path, tally }] : []
    return [...own, ...fieldsUnder(child, path)]
  })
}

/** Every field of any row, nested ones included, in the order in which they first appear. */
export function fieldsOf(rows: readonly unknown[]): Field[] {
  const root: Branch = { tally: new Tally() }
  for (const row of rows) if (typeof row === 'object' && row !== null) visit(row, root, [])
  return fieldsUnder(root, [])
}
