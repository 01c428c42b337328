import { useSyncExternalStore } from 'react'

const subscribeToNothing = (): (() => void) => () => {}

/** False on a server, and while its HTML is being hydrated. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
}
