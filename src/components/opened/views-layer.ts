/** What the menu of saved views opens. */
export { ViewList } from '../views/view-list.js'
export { Popover } from './popover.js'
export { replay } from './replay.js'
