import { createFilterStore, type FilterActions } from 'filterbar'
import { base } from './issues'

declare const isOn: boolean
declare const text: string
declare const plain: FilterActions
const { actions } = createFilterStore(base)

// One of two actions is called.
actions[isOn ? 'add' : 'remove']({ column: 'status', value: 'open' })
actions[isOn ? 'update' : 'remove']({ column: 'status' }, { disabled: true })
actions[isOn ? 'setFilterValue' : 'removeFilter']('title', [text])
actions[isOn ? 'setFilterOperator' : 'removeFilter']('title', 'is empty')
plain[isOn ? 'add' : 'remove']({ column: text, value: text })
plain[isOn ? 'setFilterValue' : 'removeFilter'](text, [text])

// Their parameters are passed on.
const add = (...given: Parameters<typeof actions.add>) => actions.add(...given)
const update = (...given: Parameters<typeof actions.update>) => actions.update(...given)
const remove = (...given: Parameters<typeof actions.remove>) => plain.remove(...given)
add({ column: text, value: text })
update([0], { operator: text, values: [text] })
remove({ column: text })
export const wrapped: typeof actions = { ...actions, add: (node, at) => actions.add(node, at) }
