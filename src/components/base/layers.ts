/** The modules of the opened layer. The shell reaches them only through `import()`. */
import { useMemo } from 'react'
import type { PopoverComponent } from '../context/popover-component.js'
import { type OnDemand, onDemand } from './on-demand.js'
import type { Frame } from './panel-state.js'
import { useLoadWhenIdle } from './use-load-when-idle.js'

export type BarLayer = typeof import('../opened/bar-layer.js')

export const barLayer = /* @__PURE__ */ onDemand(() => import('../opened/bar-layer.js'))
export const radixLayer = /* @__PURE__ */ onDemand<Frame>(() => import('../opened/radix-layer.js'))
const appLayer = /* @__PURE__ */ onDemand<Frame>(() => import('../opened/app-layer.js'))

/** A popover's contents and what draws it, as one. Both load when the page is idle. */
export function useLayer<TContents>(
  contents: OnDemand<TContents>,
  popoverComponent: PopoverComponent | undefined,
): OnDemand<TContents & Frame> {
  const frame = popoverComponent ? appLayer : radixLayer
  useLoadWhenIdle(contents)
  useLoadWhenIdle(frame)
  return useMemo(() => {
    const both = (): (TContents & Frame) | undefined =>
      contents.loaded && frame.loaded ? { ...contents.loaded, ...frame.loaded } : undefined
    return {
      get loaded() {
        return both()
      },
      load: () => Promise.all([contents.load(), frame.load()]).then(both),
    }
  }, [contents, frame])
}
