// The test writes this file from the README.
import { Tasks } from './tasks'

const data = [
  { id: 1, title: 'Print the menu', status: 'todo', points: 1, due: '2026-03-03' },
  { id: 2, title: 'Pay the bill', status: 'done', points: 8, due: '2026-03-09' },
]

export default function Page() {
  return <Tasks data={data} />
}
