import { setFlagsFromString } from 'node:v8'
import { columnsFromSchema } from 'filterbar/core'
import { expect, test } from 'vitest'
import { inMemoryEngine } from '../engine'
import { createStore } from '../store'

test('the configs of many stores share a hidden class, so that reading their cells stays quick', () => {
  setFlagsFromString('--allow-natives-syntax')
  const haveSameClass = new Function('a', 'b', 'return %HaveSameMap(a, b)')
  const columnsConfig = columnsFromSchema([{ id: 'points', type: 'number' }])
  const configs = Array.from(
    { length: 50 },
    () => createStore({ data: [], columnsConfig }, inMemoryEngine).getFrame().table.configs[0],
  )
  expect(configs.filter((config) => !haveSameClass(config, configs[0]))).toEqual([])
})
