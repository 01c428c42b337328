/** What draws a popover with the app's `popoverComponent`. It loads no Radix Popover. */
export { Popover } from './app-popover.js'
export { replay } from './replay.js'
