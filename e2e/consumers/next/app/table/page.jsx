import { listIssues } from './actions.js'
import { Issues } from './issues.jsx'

export default async function Page({ searchParams }) {
  const reply = await listIssues({ pageSize: 2, ...(await searchParams), describe: 'columns' })
  return <Issues initialReply={reply} />
}
