import { type ComponentType, type ReactNode, useEffect, useState } from 'react'

interface OnDemandProps {
  /** Shown while the code loads. */
  fallback?: ReactNode
  /** Shown if it cannot be loaded, as when offline. The next mount tries again. */
  failure?: ReactNode
}

/** Loads a component on first use. Unlike `lazy`, a failed download cannot take the page down. */
export function onDemand<TProps extends object>(
  load: () => Promise<ComponentType<TProps>>,
): (props: TProps & OnDemandProps) => ReactNode {
  let Loaded: ComponentType<TProps> | undefined
  const loadOnce = async (): Promise<'loaded' | 'failed'> => {
    const component = Loaded ?? (await load().catch(() => undefined))
    // Loads may overlap. The first one stays: another component would remount, and lose a key.
    Loaded ??= component
    return Loaded ? 'loaded' : 'failed'
  }
  // biome-ignore lint/correctness/noComponentHookFactories: called once, at module level, as `lazy` is
  return function OnDemand({ fallback, failure, ...props }: TProps & OnDemandProps): ReactNode {
    const [outcome, setOutcome] = useState(Loaded ? 'loaded' : 'loading')
    useEffect(() => {
      loadOnce().then(setOutcome)
    }, [])
    if (Loaded) return <Loaded {...(props as TProps)} />
    return outcome === 'failed' ? failure : fallback
  }
}
