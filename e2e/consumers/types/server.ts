import { createColumnConfigHelper, filterRows, parseFilters } from 'filterbar/core'
import { filtersSchema } from 'filterbar/zod'
import { z } from 'zod'

const rows = [{ points: 3 }, { points: 8 }]
const col = createColumnConfigHelper<(typeof rows)[number]>()
const columns = [col.number().id('points').build()]
// @ts-expect-error: the types are ours, and not `any`
col.numeral?.()

function mistake(): string | undefined {
  try {
    // @ts-expect-error: this app has zod 3
    z.object({ filters: filtersSchema(columns) }).parse({ filters: 'points:>5' })
  } catch (error) {
    return String(error)
  }
}

const input = z.object({ filters: z.unknown() }).parse({ filters: 'points:>5' })
const { filters } = parseFilters(input.filters, columns)
console.log(JSON.stringify({ rows: filterRows(rows, filters, columns), mistake: mistake() }))
