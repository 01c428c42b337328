// The columns that the tests in this folder are written against.
import { createColumnConfigHelper, defineOperator } from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { matches } from 'filterbar/regex'

export interface Line {
  sku: string
  quantity: number
  shipped: Date | null
}

export interface Order {
  id: number
  title: string
  note: string
  status: 'open' | 'paid' | 'void'
  country: string
  tags: string[]
  total: number
  paid: number
  serial: number
  isGift: boolean
  placed: Date
  place: { lat: number; lng: number }
  lines: Line[]
}

const line = createColumnConfigHelper<Line>()
export const lineColumns = [
  line.option().id('sku').build(),
  line.number().id('quantity').build(),
  line.date().id('shipped').build(),
] as const

const divides = defineOperator({
  name: 'is multiple of',
  negative: { name: 'is no multiple of', json: 'not_multiple' },
  value: 'number',
  test: () => () => true,
})

export const col = createColumnConfigHelper<Order>()
export const columns = [
  col.text().id('title').extraOperators([matches]).build(),
  col.text().id('note').operators(['contains', 'is empty']).build(),
  col.option().id('status').formerIds(['state']).build(),
  col
    .option()
    .id('country')
    .options([{ value: 'DE', label: 'Germany' }])
    .operators(['is'])
    .build(),
  col.multiOption().id('tags').build(),
  col.number().id('total').build(),
  col.number().id('paid').build(),
  col.number().id('serial').extraOperators([divides]).build(),
  col.boolean().id('isGift').build(),
  col.dateTime().id('placed').build(),
  col.custom(geo).id('place').build(),
  col.related(lineColumns).id('lines').build(),
] as const

export type Columns = typeof columns
export const data: Order[] = []
