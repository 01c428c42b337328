import { useEffect } from 'react'
import { useLatest } from '../../react/use-latest.js'
import { barLayer } from '../base/layers.js'
import { runInSlices } from '../base/run-in-slices.js'
import { schedulesFrames, whenIdle } from '../base/when-idle.js'
import { useUi } from '../context/filter-ui.js'

/** Runs what the menu's first key would run for the first time, while the page is idle. */
export function useWarmMenu(): void {
  const ui = useUi()
  const latest = useLatest(ui)
  const { wording } = ui
  const hasColumns = ui.columns.length > 0
  // biome-ignore lint/correctness/useExhaustiveDependencies: each locale has formats of its own
  useEffect(() => {
    if (!hasColumns || !schedulesFrames()) return undefined
    let isWanted = true
    let stop: (() => void) | undefined
    whenIdle(async () => {
      const layer = isWanted ? await barLayer.load() : undefined
      if (layer && isWanted) stop = runInSlices(layer.warmUpReaders(latest), whenIdle)
    })
    return () => {
      isWanted = false
      stop?.()
    }
  }, [hasColumns, wording.locale, latest])
}
