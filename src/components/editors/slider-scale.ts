export interface Scale {
  min: number
  max: number
  step: number
}

const STEPS_WANTED = 100

/** A round step that gives about a hundred stops, with the ends moved out to the next stop. */
export function sliderScale([low, high]: readonly [number, number], isWhole: boolean): Scale {
  const rough = (high - low) / STEPS_WANTED
  const power = Math.floor(Math.log10(rough))
  const round = [1, 2, 5, 10]
    .map((digit) => Number(`${digit}e${power}`))
    .find((step) => step >= rough * 0.999)!
  const step = isWhole ? Math.max(1, round) : round
  const tidy = (value: number): number => Number(value.toPrecision(15))
  return {
    step,
    min: tidy(Math.floor(tidy(low / step)) * step),
    max: tidy(Math.ceil(tidy(high / step)) * step),
  }
}

export interface Bin {
  middle: number
  count: number
}

const MAX_BINS = 40

/** Bins hold a whole number of steps, or whole numbers would fall into them unevenly. */
export function histogram(numbers: Float64Array, { min, max, step }: Scale): Bin[] {
  const stops = Math.round((max - min) / step) + 1
  const stopsInBin = Math.ceil(stops / MAX_BINS)
  const counts = new Uint32Array(Math.ceil(stops / stopsInBin))
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i]!
    if (number >= min && number <= max)
      counts[Math.floor(Math.round((number - min) / step) / stopsInBin)]!++
  }
  return [...counts].map((count, index) => ({
    count,
    middle: min + (index * stopsInBin + (stopsInBin - 1) / 2) * step,
  }))
}
