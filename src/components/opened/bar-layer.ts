/** All that the bar, the builder and a table's buttons open. It is one download, since any press may need it. */

export { Root as Editor } from '../editors/editor-root.js'
export { SimpleList } from '../list/choice-list.js'
export { EditorPage } from '../menu/editor-page.js'
export { Pages as MenuPages } from '../menu/menu-pages.js'
export { warmUpReaders } from '../menu/use-readings.js'
export { TokenColumnList, TokenOperatorList } from './token-contents.js'
