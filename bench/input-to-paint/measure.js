import { writeFileSync } from 'node:fs'

export const SLOWDOWN = 4
/** The Event Timing API reports nothing quicker than this, and rounds to 8 ms. */
export const THRESHOLD_MS = 16

// The time that a person takes to reach the bar, and to read what an action showed.
const FIRST_PAUSE_MS = 3000
const PAUSE_MS = 600

/** Runs in the page. */
function observeInput(durationThreshold) {
  window.inputs = []
  new PerformanceObserver((list) => {
    window.inputs.push(...list.getEntries().filter(({ interactionId }) => interactionId > 0))
  }).observe({ type: 'event', durationThreshold })
}

/** Runs in the page. An entry comes some time after its paint. */
async function afterPaint() {
  await new Promise(requestAnimationFrame)
  await new Promise(requestAnimationFrame)
  await new Promise((resolve) => requestIdleCallback(resolve))
}

/** Runs in the page. */
const mark = () => ({
  time: performance.now(),
  inputCount: performance.eventCounts.get('keydown') + performance.eventCounts.get('click'),
})

/** Runs in the page. */
const durationsBetween = ([from, to]) =>
  window.inputs
    .filter(({ startTime }) => startTime >= from.time && startTime < to.time)
    .map(({ duration }) => duration)

/**
 * Plays a visit in a new browser context, and gives each action's slowest input, in ms to the next
 * paint. With `profile`, it also saves a CPU profile of that action.
 */
export async function measureVisit(browser, url, play, profile) {
  const page = await browser.newPage()
  try {
    const devtools = await page.context().newCDPSession(page)
    await page.addInitScript(observeInput, THRESHOLD_MS)
    await page.goto(url)
    await page.locator('td').first().waitFor()
    // Only now, since making the rows is not measured.
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN })
    await page.waitForTimeout(FIRST_PAUSE_MS)

    const spans = new Map()
    await play(page, async (action, run) => {
      await page.waitForTimeout(PAUSE_MS)
      const isProfiled = action === profile?.action
      if (isProfiled) {
        await devtools.send('Profiler.enable')
        await devtools.send('Profiler.start')
      }
      const from = await page.evaluate(mark)
      await run()
      await page.evaluate(afterPaint)
      await page.waitForTimeout(PAUSE_MS)
      const to = await page.evaluate(mark)
      if (isProfiled) {
        const stopped = await devtools.send('Profiler.stop')
        writeFileSync(profile.file, JSON.stringify(stopped.profile))
      }
      // Or an input that the API never saw would pass for a quick one.
      if (to.inputCount === from.inputCount)
        throw new Error(`The Event Timing API counted no input for "${action}".`)
      spans.set(action, [from, to])
    })

    await page.evaluate(afterPaint)
    const times = {}
    for (const [action, span] of spans)
      times[action] = Math.max(THRESHOLD_MS, ...(await page.evaluate(durationsBetween, span)))
    return times
  } finally {
    await page.close()
  }
}
