import { createColumnConfigHelper, type TableParams, useServerTable } from 'filterbar'
import { queryTable } from 'filterbar/sql'
import { getCoreRowModel, useReactTable } from 'react-table-8'

const helper = createColumnConfigHelper<Issue>()
const columns = [helper.text().id('title').build(), helper.option().id('status').build()] as const

async function source(params: TableParams) {
  const { body } = await queryTable<Pick<Issue, 'title'>>(params, columns, {
    dialect: 'postgres',
    from: 'issues',
    select: ['title'],
    query: db.query,
  })
  return body
}

export function useTitles(): string[] {
  const { tableOptions } = useServerTable({
    source,
    columnsConfig: columns,
    remoteOptions: ['status'],
  })
  // @ts-expect-error
  useServerTable({ source, columnsConfig: columns, remoteOptions: ['state'] })
  const table = useReactTable({ columns: [], getCoreRowModel: getCoreRowModel(), ...tableOptions })
  return table.getRowModel().rows.map((row) => row.original.title)
}
