// The programs in this folder compile against 0.2, and so must go on compiling.
import { createColumnConfigHelper, defineOperator } from 'filterbar'
import { Tag } from 'lucide-react'

export interface Issue {
  title: string
  status: 'open' | 'done'
  points: number
}

export const soundsLike = defineOperator({ name: 'sounds like', test: () => () => true })

export const col = createColumnConfigHelper<Issue>()
export const columnsConfig = [
  col.text().id('title').icon(Tag).build(),
  col.option().id('status').icon(Tag).build(),
  col.number().id('points').icon(Tag).build(),
] as const

export const data: Issue[] = []
export const base = { data, columnsConfig }
