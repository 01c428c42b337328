import { chromiumOptions } from '../scripts/find-browser.js'

// A test's page lives for a second or two, which is too short to repay most of V8's optimising.
const OPTIMISE_LATE =
  '--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=100000'

const found = await chromiumOptions()

export const launchOptions = { ...found, args: [...found.args, OPTIMISE_LATE] }
