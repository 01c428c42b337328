import {
  createColumnConfigHelper,
  type TableParams,
  type TableReply,
  useServerTable,
} from 'filterbar'
import { geo } from 'filterbar/geo'
import { useUrlTable } from 'filterbar/nuqs'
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

const byCursor = async (): Promise<TableReply<Issue, string>> => ({ rows: [], nextCursor: 'a' })

export function useWithoutColumns(reply: TableReply<Issue>): [string[], number | undefined] {
  const { rows } = useServerTable<Issue>({ source: byCursor, infinite: true, ...useUrlTable() })
  useServerTable({ source: '/api', initialReply: reply, extensions: [geo] })
  // @ts-expect-error
  useServerTable({ source, columnsConfig: columns, extensions: [geo] })
  return [rows.map(({ title }) => title), reply && 'rows' in reply ? reply.nextCursor : undefined]
}
