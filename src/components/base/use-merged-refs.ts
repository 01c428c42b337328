import { type Ref, type RefCallback, useMemo } from 'react'

/** Sets a ref, and returns what undoes that: the ref's own cleanup, or else a null. */
function attach<TElement>(ref: Ref<TElement> | undefined, element: TElement): () => void {
  if (typeof ref === 'function') {
    const cleanup = ref(element)
    return typeof cleanup === 'function' ? cleanup : () => ref(null)
  }
  if (!ref) return () => {}
  ref.current = element
  return () => {
    ref.current = null
  }
}

/** React 18 warns of a ref that returns a cleanup, so this one keeps them until it is given null. */
export function useMergedRefs<TElement>(
  a: Ref<TElement> | undefined,
  b: Ref<TElement> | undefined,
): RefCallback<TElement> {
  return useMemo(() => {
    let cleanups: (() => void)[] = []
    return (element) => {
      for (const cleanup of cleanups) cleanup()
      cleanups = element === null ? [] : [attach(a, element), attach(b, element)]
    }
  }, [a, b])
}
