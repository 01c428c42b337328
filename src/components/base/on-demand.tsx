import { type ComponentType, type ReactNode, useEffect, useReducer, useState } from 'react'

/** Code that is downloaded when it is wanted. Unlike with `lazy`, a failed download cannot take the page down. */
export interface OnDemand<TLoaded> {
  readonly loaded: TLoaded | undefined
  /** Gives nothing if the download fails, as when offline. The next call tries again. */
  load(): Promise<TLoaded | undefined>
}

export function onDemand<TLoaded>(download: () => Promise<TLoaded>): OnDemand<TLoaded> {
  let loaded: TLoaded | undefined
  return {
    get loaded() {
      return loaded
    },
    async load() {
      const downloaded = loaded ?? (await download().catch(() => undefined))
      // Loads may overlap. The first one stays: another component would remount, and lose a key.
      loaded ??= downloaded
      return loaded
    },
  }
}

/**
 * Gives the effect's clean-up. A part that has gone must set no state: an app's test may have ended
 * by then, and React throws where there is no `window`.
 */
export function loadFromEffect<TLoaded>(
  code: OnDemand<TLoaded>,
  receive: (loaded: TLoaded | undefined) => void,
): () => void {
  let isAwaited = true
  code.load().then((loaded) => isAwaited && receive(loaded))
  return () => {
    isAwaited = false
  }
}

interface Loading<TLoaded> {
  loaded: TLoaded | undefined
  hasFailed: boolean
  retry(): void
}

/** Loads the code whenever `isWanted` becomes true. */
export function useOnDemand<TLoaded>(code: OnDemand<TLoaded>, isWanted = true): Loading<TLoaded> {
  const [outcome, setOutcome] = useState(code.loaded ? 'loaded' : 'waiting')
  const [retries, retry] = useReducer((count: number) => count + 1, 0)
  // biome-ignore lint/correctness/useExhaustiveDependencies: a retry loads again
  useEffect(() => {
    if (!isWanted) return undefined
    return loadFromEffect(code, (loaded) => setOutcome(loaded ? 'loaded' : 'failed'))
  }, [code, isWanted, retries])
  return { loaded: code.loaded, hasFailed: outcome === 'failed' && !code.loaded, retry }
}

interface OnDemandProps {
  /** Shown while the code loads. */
  fallback?: ReactNode
  /** Shown if it cannot be loaded. The next mount tries again. */
  failure?: ReactNode
}

/** Loads a component on first use. */
export function componentOnDemand<TProps extends object>(
  download: () => Promise<ComponentType<TProps>>,
): (props: TProps & OnDemandProps) => ReactNode {
  const code = onDemand(download)
  // biome-ignore lint/correctness/noComponentHookFactories: called once, at module level, as `lazy` is
  return function OnDemand({ fallback, failure, ...props }: TProps & OnDemandProps): ReactNode {
    const { loaded: Loaded, hasFailed } = useOnDemand(code)
    if (Loaded) return <Loaded {...(props as TProps)} />
    return hasFailed ? failure : fallback
  }
}
