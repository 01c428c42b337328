import { expect, test } from 'vitest'
import { histogram, placeOf, sliderScale, sliderStops } from './slider-scale'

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
    sliderStops([0, 89], undefined),
  )
  expect(bins.map((bin) => bin.count)).toEqual(Array(30).fill(3))
})

test('skewed data gets stops among its small values, and even data even stops', () => {
  const costs = Float64Array.of(0, 0, 35, 120, 900, 10_000, 7_043_545)
  const stops = sliderStops([0, 7_043_545], costs)
  expect([stops[0], stops[1], stops.at(-1)]).toEqual([0, 10, 8_000_000])
  expect(stops).toEqual(expect.arrayContaining([40, 120, 900, 10_000]))
  expect(sliderStops([-500, 90_000], Float64Array.of(-500, -2, 3, 90_000)).slice(0, 2)).toEqual([
    -500, -400,
  ])
  expect(sliderStops([0, 1], Float64Array.of(0.1, 0.5, 0.9)).slice(6, 9)).toEqual([
    0.06, 0.07, 0.08,
  ])
})

test('a typed value lies between the stops, and within the track', () => {
  expect([15, -1, 500].map((value) => placeOf(value, [0, 10, 20, 100]))).toEqual([1.5, 0, 3])
})
