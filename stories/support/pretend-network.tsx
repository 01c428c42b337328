import type { ServerTable } from 'filterbar'
import { type ReactElement, useState } from 'react'
import './server.css'

export interface Network {
  isSlow: boolean
  isDown: boolean
}

export type Route = (request: Request) => Promise<Response>

/** Stands in for `fetch`: the route runs in this tab. */
export async function post(route: Route, body: object, network: Network): Promise<Response> {
  await new Promise((resolve) => setTimeout(resolve, network.isSlow ? 2000 : 100))
  if (network.isDown) throw new Error('The server is down.')
  return route(new Request('/', { method: 'POST', body: JSON.stringify(body) }))
}

/** How the network behaves, and the switches that change it. */
export function useNetwork(): [Network, ReactElement] {
  const [network, setNetwork] = useState<Network>({ isSlow: false, isDown: false })
  const switchFor = (name: keyof Network, label: string): ReactElement => (
    <label className="inline">
      <input
        type="checkbox"
        checked={network[name]}
        onChange={({ target }) => setNetwork({ ...network, [name]: target.checked })}
      />
      {label}
    </label>
  )
  return [
    network,
    <div key="switches" className="inline switches">
      {switchFor('isSlow', 'Slow replies')}
      {switchFor('isDown', 'Server down')}
    </div>,
  ]
}

interface FailureProps extends Pick<ServerTable<unknown>, 'error'> {
  onRetry(): void
}

export function Failure({ error, onRetry }: FailureProps): ReactElement | null {
  if (!error) return null
  return (
    <div className="banner failure" role="alert">
      <span>{error.message}</span>
      <button type="button" className="plain-button" onClick={onRetry}>
        Try again
      </button>
    </div>
  )
}
