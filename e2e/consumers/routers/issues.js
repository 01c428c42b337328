import { createColumnConfigHelper } from 'filterbar'

const TITLES = ['Tell us a story', 'a bus', 'Costs 1.50', 'Costs 1.55', 'Id 12345678901234567891']

export const issues = Array.from({ length: 200 }, (_, points) => ({
  title: TITLES[points] ?? `Issue ${points}`,
  status: points % 2 ? 'done' : 'todo',
  points,
  created: new Date(Date.UTC(2026, 2, 1, points)),
}))

const col = createColumnConfigHelper()
export const columnsConfig = [
  col.text().id('title').build(),
  col.option().id('status').build(),
  col.number().id('points').build(),
  col.dateTime().id('created').build(),
]
