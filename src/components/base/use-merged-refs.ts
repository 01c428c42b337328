import { type Ref, type RefCallback, useCallback } from 'react'

export function useMergedRefs<TElement>(
  a: Ref<TElement> | undefined,
  b: Ref<TElement> | undefined,
): RefCallback<TElement> {
  return useCallback(
    (element) => {
      for (const ref of [a, b]) {
        if (typeof ref === 'function') ref(element)
        else if (ref) ref.current = element
      }
    },
    [a, b],
  )
}
