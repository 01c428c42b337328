import { expect, test } from 'vitest'
import { histogram, sliderScale } from './slider-scale'

test.each([
  [[1, 21], true, { min: 1, max: 21, step: 1 }],
  [[0, 1], false, { min: 0, max: 1, step: 0.01 }],
  [[0.003, 0.071], false, { min: 0.003, max: 0.071, step: 0.001 }],
  [[-130, 7_043_545], true, { min: -100_000, max: 7_100_000, step: 100_000 }],
])('the step suits %j', (bounds, isWhole, scale) => {
  expect(sliderScale(bounds, isWhole)).toEqual(scale)
})

test('evenly spread whole numbers give an even histogram', () => {
  const bins = histogram(
    Float64Array.from({ length: 90 }, (_, i) => i),
    sliderScale([0, 89], true),
  )
  expect(bins.map((bin) => bin.count)).toEqual(Array(30).fill(3))
})
