// @vitest-environment happy-dom
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { useServerTable } from 'filterbar'
import { useUrlTable } from 'filterbar/nuqs'
import { debounce } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { StrictMode } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns } from '../../../test/table'
import { versions } from '../../../test/tanstack-versions'

afterEach(cleanup)

const DEBOUNCE = 23

/** nuqs debounces each parameter with a timer of its own, and a busy page may run them far apart. */
function spreadDebounces() {
  const { setTimeout: setTimer } = globalThis
  let count = 0
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((run, delay) =>
    setTimer(run, delay === DEBOUNCE ? delay + 200 * count++ : delay),
  )
}

const tableColumns = [{ accessorKey: 'title' }, { accessorKey: 'points' }]
const wrapper = ({ children }) => (
  <StrictMode>
    <NuqsAdapter>{children}</NuqsAdapter>
  </StrictMode>
)

describe.each(versions)('TanStack Table $version', ({ useTable, own, pageOf }) => {
  /** The source has 100 rows, whatever the filters. */
  async function mount(search, urlOptions, options) {
    history.replaceState(null, '', `/${search}`)
    const steps = []
    for (const method of ['pushState', 'replaceState']) {
      const write = history[method].bind(history)
      vi.spyOn(history, method).mockImplementation((...args) => {
        write(...args)
        steps.push(`${method} ${location.search}`)
      })
    }
    const asked = []
    async function source({ filters, page, pageSize, sort, counts }) {
      asked.push(`${filters.length} ${page}/${pageSize} ${sort}${counts ? ' counts' : ''}`)
      const rows = (page - 1) * pageSize < 100 ? [{ title: 'b' }, { title: 'a' }] : []
      return { rows, total: counts ? 100 : undefined }
    }
    const { result } = renderHook(
      () => {
        const inUrl = useUrlTable(columns, urlOptions)
        const server = useServerTable({ columnsConfig: columns, source, ...inUrl, ...options })
        const table = useTable({ ...own, columns: tableColumns, ...server.tableOptions })
        return { ...server, table }
      },
      { wrapper },
    )
    const arrivesAt = (url) =>
      waitFor(() => expect([location.search, result.current.isLoading]).toEqual([url, false]))
    async function step(change, url) {
      await act(async () => change(result.current))
      await arrivesAt(url)
    }
    return { result, steps, asked, step, arrivesAt }
  }
  const pickTodo = ({ filter }) => filter.actions.setFilterValue('status', ['todo'])

  test('a link keeps its page and sort, and the table leaves the rows as they came', async () => {
    const url = '?filters=status:todo&page=3&sort=title'
    const { result, asked, steps, arrivesAt } = await mount(url)
    await arrivesAt(url)
    const { table } = result.current
    expect([asked, steps]).toEqual([['1 3/20 title counts'], []])
    expect([pageOf(table), table.getPageCount()]).toEqual([2, 5])
    expect(table.getColumn('title').getIsSorted()).toBe('asc')
    expect(table.getRowModel().rows.map(({ original }) => original.title)).toEqual(['b', 'a'])
  })

  test.each([
    ['at once', {}],
    ['with a debounce', { limitUrlUpdates: debounce(DEBOUNCE) }],
  ])(
    'an edit and its page are one step and one request, %s, and Back keeps its page',
    async (_, options) => {
      const { result, asked, steps, step, arrivesAt } = await mount('?page=3', options)
      await arrivesAt('?page=3')
      spreadDebounces()
      await step(pickTodo, '?filters=status:todo')
      // The entry to go back to is left as it was.
      expect(steps[0]).toMatch(/^pushState/)
      expect(steps.filter((text) => text.startsWith('pushState'))).toHaveLength(1)
      await step(() => {
        history.replaceState(null, '', '/?page=3')
        dispatchEvent(new PopStateEvent('popstate'))
      }, '?page=3')
      expect(asked).toEqual(['0 3/20  counts', '1 1/20  counts', '0 3/20  counts'])
      expect(result.current.pageIndex).toBe(2)
    },
  )

  test('the table pages and sorts through the URL, which leaves out the defaults', async () => {
    const { asked, steps, step, arrivesAt } = await mount('', {}, { defaultSort: '-points' })
    await arrivesAt('')
    await step(({ table }) => [table.nextPage(), table.nextPage()], '?page=3')
    await step(({ table }) => table.setPageSize(40), '?page=2&pageSize=40')
    await step(
      ({ table }) => table.getColumn('title').toggleSorting(true),
      '?pageSize=40&sort=-title',
    )
    await step(({ table }) => table.setSorting([]), '?pageSize=40&sort=')
    await step(({ table }) => table.setSorting([{ id: 'points', desc: true }]), '?pageSize=40')
    expect(asked).toEqual([
      '0 1/20 -points counts',
      '0 3/20 -points',
      '0 2/40 -points',
      '0 1/40 -title',
      '0 1/40 ',
      '0 1/40 -points',
    ])
    expect(steps.map((text) => text.split(' ')[0])).toEqual(Array(5).fill('pushState'))
  })

  test('a link past the end is replaced by the last page, so that Back can leave it', async () => {
    const { asked, steps, arrivesAt } = await mount('?page=9')
    await arrivesAt('?page=5')
    expect([asked, steps]).toEqual([['0 9/20  counts', '0 5/20 '], ['replaceState ?page=5']])
  })

  test('a page or size that is none has its default', async () => {
    const { asked, arrivesAt } = await mount('?page=-2&pageSize=abc')
    await arrivesAt('?page=-2&pageSize=abc')
    expect(asked).toEqual(['0 1/20  counts'])
  })

  test('a prefix keeps two tables apart', async () => {
    const { asked, step, arrivesAt } = await mount('?page=2&b.page=4', { prefix: 'b.' })
    await arrivesAt('?page=2&b.page=4')
    await step(pickTodo, '?page=2&b.filters=status:todo')
    expect(asked).toEqual(['0 4/20  counts', '1 1/20  counts'])
  })
})
