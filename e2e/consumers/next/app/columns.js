// From the main entry on purpose: a Server Component must be able to import it too.
import { createColumnConfigHelper } from 'filterbar'

const col = createColumnConfigHelper()

export const columnsConfig = [
  col.text().id('title').build(),
  col
    .option()
    .id('status')
    .options([
      { value: 'todo', label: 'To do' },
      { value: 'done', label: 'Done' },
    ])
    .build(),
  col.number().id('points').build(),
  col.date().id('due').build(),
]
