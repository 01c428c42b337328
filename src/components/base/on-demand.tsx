import { type ComponentType, type ReactNode, useEffect, useState } from 'react'

interface OnDemandProps {
  /** Shown while the code loads. */
  fallback?: ReactNode
  /** Shown if it cannot be loaded, as when offline. The next mount tries again. */
  failure?: ReactNode
}

export type OnDemand<TProps> = ((props: TProps & OnDemandProps) => ReactNode) & {
  /** Starts the download ahead of need. */
  preload(): void
}

/** Loads a component on first use. Unlike `lazy`, a failed download cannot take the page down. */
export function onDemand<TProps extends object>(
  load: () => Promise<ComponentType<TProps>>,
): OnDemand<TProps> {
  let Loaded: ComponentType<TProps> | undefined
  const preload = async (): Promise<'loaded' | 'failed'> => {
    const component = Loaded ?? (await load().catch(() => undefined))
    // Loads may overlap. The first one stays: another component would remount, and lose a key.
    Loaded ??= component
    return Loaded ? 'loaded' : 'failed'
  }
  // biome-ignore lint/correctness/noComponentHookFactories: called once, at module level, as `lazy` is
  function OnDemand({ fallback, failure, ...props }: TProps & OnDemandProps): ReactNode {
    const [outcome, setOutcome] = useState(Loaded ? 'loaded' : 'loading')
    useEffect(() => {
      preload().then(setOutcome)
    }, [])
    return Loaded ? <Loaded {...(props as TProps)} /> : outcome === 'failed' ? failure : fallback
  }
  return Object.assign(OnDemand, { preload })
}
