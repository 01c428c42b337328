/** What draws a popover, unless the app has its own. */
export { Popover } from './radix-popover.js'
export { replay } from './replay.js'
