/** What the search box opens. */
export { ChoiceContent } from '../list/choice.js'
export { Popover } from './popover.js'
