import type { ServerTable, TableParams } from 'filterbar'
import { type ReactElement, useState } from 'react'
import { count } from '../support/page.js'
import type { Order, Routes } from './route.js'
import type { Selection } from './use-selection.js'

interface OrderActionsProps {
  orders: ServerTable<Order>
  selection: Selection
  send(route: keyof Routes, params: TableParams): Promise<Response>
}

/** With a real server, a link to `orders.hrefFor('/api/orders/csv')` does this. */
function save(file: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: 'orders.csv',
  })
  link.click()
  URL.revokeObjectURL(link.href)
}

function describe({ size, isAll }: Selection, total = 0): string {
  if (!isAll) return `${count(size)} selected`
  return `All ${count(total)} matching${size < total ? `, except ${count(total - size)}` : ''}`
}

/** The export of the selected orders, or else of all that match, and the bulk action. */
export function OrderActions({ orders, selection, send }: OrderActionsProps): ReactElement {
  const [isBusy, setIsBusy] = useState(false)
  const [outcome, setOutcome] = useState<{ text: string; after: string }>()
  const hasSelection = selection.size > 0
  const params = hasSelection ? { ...selection.params, sort: orders.params?.sort } : orders.params
  const isReady = params && !orders.isStale && !isBusy

  async function run(route: keyof Routes, use: (response: Response) => Promise<void>) {
    setIsBusy(true)
    setOutcome(undefined)
    try {
      const response = await send(route, params!)
      if (!response.ok) throw new Error((await response.json()).issues[0].message)
      await use(response)
    } catch (error) {
      setOutcome({ text: (error as Error).message, after: JSON.stringify(params) })
    }
    setIsBusy(false)
  }

  async function showShipped(response: Response): Promise<void> {
    const { changed } = await response.json()
    setOutcome({
      text: `${count(changed)} marked as shipped`,
      after: JSON.stringify(orders.params),
    })
    selection.setAll(false)
    orders.refresh()
  }

  const usual = hasSelection ? describe(selection, orders.total) : 'Tick orders to change them'
  return (
    <div className="banner">
      <output className={hasSelection ? undefined : 'soft'} data-testid="selection">
        {outcome && outcome.after === JSON.stringify(params) ? outcome.text : usual}
      </output>
      <div className="inline">
        <button
          type="button"
          className="plain-button"
          disabled={!isReady || !hasSelection}
          onClick={() => run('ship', showShipped)}
        >
          Mark as shipped
        </button>
        <button
          type="button"
          className="plain-button"
          disabled={!isReady}
          onClick={() => run('csv', async (response) => save(await response.blob()))}
        >
          Export CSV
        </button>
      </div>
    </div>
  )
}
