export type { PartProps } from './components/base/part.js'
/** The parts of a builder of nested groups, for markup of your own. */
export * as Builder from './components/builder/index.js'
/** A column's editor, whole or in pieces. */
export * as Editor from './components/editors/index.js'
export { type EditorApi, useEditor } from './components/editors/use-editor.js'
export type { ListItem } from './components/list/list-item.js'
/** The pages of the menu that adds conditions. */
export * as Menu from './components/menu/index.js'
/** The parts of a sidebar with a section for each column. */
export * as Panel from './components/panel/index.js'
export { type TokenApi, useToken } from './components/parts/use-token.js'
