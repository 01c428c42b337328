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
  // biome-ignore lint/correctness/noComponentHookFactories: called once, at module level, as `lazy` is
  return function OnDemand({ fallback, failure, ...props }) {
    const [outcome, setOutcome] = useState(Loaded ? 'loaded' : 'loading')
    useEffect(() => {
      if (Loaded) return setOutcome('loaded')
      load().then(
        (component) => {
          Loaded = component
          setOutcome('loaded')
        },
        () => setOutcome('failed'),
      )
    }, [])
    return Loaded ? <Loaded {...(props as TProps)} /> : outcome === 'failed' ? failure : fallback
  }
}
