/** The join of a related column, from the foreign keys of the schema. */
import type { Column, Table } from 'drizzle-orm'
import type { SqlJoin } from '../sql/options.js'
import { bareName, conditionOf } from './connection.js'
import { factsOf } from './table-facts.js'
import type { DrizzleDatabase, RelatedEntry } from './types.js'

/** A foreign key of one column. */
interface Key {
  own: Column
  target: Column
}

export interface InferredJoin {
  /** The outer table's side of the link. */
  near: Column
  join: SqlJoin
  toOne: boolean
}

function keysFrom(table: Table, target: Table): Key[] {
  return factsOf(table)
    .foreignKeys.filter(
      ({ foreignTable, columns }) => foreignTable === target && columns.length === 1,
    )
    .map(({ columns, foreignColumns }) => ({ own: columns[0]!, target: foreignColumns[0]! }))
}

export function inferJoin(db: DrizzleDatabase, outer: Table, entry: RelatedEntry): InferredJoin {
  const { id, table, through, key } = entry
  const between = `between "${factsOf(outer).name}" and "${factsOf(through ?? table).name}"`
  function only<TFound>(found: TFound[], fix: string): TFound {
    if (found.length === 1) return found[0]!
    const cause =
      found.length === 0
        ? `finds no foreign key of one column ${between}. Add .references(), or give its join in fields`
        : `could follow several foreign keys ${between}. ${fix}`
    throw new Error(`filterbar: column "${id}" ${cause}.`)
  }
  const isChosen = ({ own }: Key): boolean => key === undefined || own === key
  const joinOn = (far: Column): SqlJoin => ({
    table: factsOf(table).path,
    key: bareName(db, far),
    where: conditionOf(db, entry.where),
  })

  if (through) {
    const near = only(
      keysFrom(through, outer).filter(isChosen),
      'Give the one that leads to the outer row as key',
    )
    const far = only(
      keysFrom(through, table).filter(({ own }) => own !== near.own),
      'Give its join in fields',
    )
    const links = {
      table: factsOf(through).path,
      key: bareName(db, near.own),
      value: bareName(db, far.own),
      where: conditionOf(db, entry.throughWhere),
    }
    return {
      near: near.target,
      join: { ...joinOn(far.target), through: links },
      toOne: entry.toOne ?? false,
    }
  }
  const toOne = keysFrom(outer, table)
    .filter(isChosen)
    .map(({ own, target }) => ({ near: own, join: joinOn(target), toOne: true }))
  const toMany = keysFrom(table, outer)
    .filter(isChosen)
    .map(({ own, target }) => ({ near: target, join: joinOn(own), toOne: false }))
  // In a table that is related to itself, one key leads both ways.
  if (table === outer && entry.toOne !== undefined)
    return only(entry.toOne ? toOne : toMany, 'Give one as key')
  const found = only(
    [...toOne, ...toMany],
    table === outer ? 'Say which way with toOne: true or false' : 'Give one as key',
  )
  return { ...found, toOne: entry.toOne ?? found.toOne }
}
