// Compiled, never run. Each @ts-expect-error fails the build if its line is accepted.
import type { Decimal128, ObjectId } from 'bson'
import type { Dayjs } from 'dayjs'
import type { Decimal } from 'decimal.js'
import { createColumnConfigHelper } from 'filterbar/core'
import type { Moment } from 'moment'
import type { Temporal } from 'temporal-polyfill'

interface Row {
  text: string
  flag: 'Y' | 'N'
  when: Dayjs | Moment | Temporal.PlainDate | Temporal.Instant | null
  opens: Temporal.PlainTime
  price: Decimal | Decimal128
  owner: ObjectId
  readers: ObjectId[]
}

const col = createColumnConfigHelper<Row>()

export const columns = [
  col.number().id('text').cells({ locale: 'de' }).build(),
  col
    .number()
    .id('a')
    .accessor((row) => row.text)
    .cells({})
    .build(),
  col
    .number()
    .cells({ empty: ['-'] })
    .id('b')
    .accessor((row) => row.text)
    .build(),
  col
    .multiOption()
    .id('text')
    .cells({ separator: ',' })
    .orderFn((a, b) => a.length - b.length)
    .build(),
  col.numberRange().id('text').cells({ separator: '-', locale: 'en' }).build(),
  col.boolean().id('text').cells({}).build(),
  col.boolean().id('flag').build(),
  col.date().id('when').cells({ timeZone: 'UTC' }).build(),
  col.time().id('opens').build(),
  col.number().id('price').build(),
  col.text().id('owner').build(),
  col.option().id('owner').build(),
  col.multiOption().id('readers').build(),
] as const

// @ts-expect-error a setting of another type
col.number().cells({ timeZone: 'UTC' })
// @ts-expect-error no such unit
col.date().cells({ epoch: 'min' })
// @ts-expect-error a date is no number, whatever the setting
col.number().id('when').cells({}).build()
