import type { ComponentProps, ReactElement } from 'react'
import { flag } from '../base/part.js'

export interface HistogramBar {
  count: number
  isChosen: boolean
}

export function Histogram({
  bars,
  ...props
}: { bars: HistogramBar[] } & ComponentProps<'div'>): ReactElement {
  const tallest = Math.max(1, ...bars.map(({ count }) => count))
  return (
    <div data-filterbar="histogram" aria-hidden="true" {...props}>
      {bars.map(({ count, isChosen }, index) => (
        // The square root keeps a long tail visible beside one tall bar.
        <span
          // biome-ignore lint/suspicious/noArrayIndexKey: a bar is known only by its place
          key={index}
          data-chosen={flag(isChosen)}
          style={{ height: count && `max(2px, ${100 * Math.sqrt(count / tallest)}%)` }}
        />
      ))}
    </div>
  )
}
