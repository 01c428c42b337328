import { expect, test } from 'vitest'
import { componentProps, sharedProps } from './component-props'

test('every component and every prop is described', () => {
  expect(componentProps.length).toBeGreaterThan(8)
  const undescribed = componentProps.flatMap(([name, { about }]) => (about ? [] : name))
  for (const [name, { props }] of [['shared', sharedProps], ...componentProps])
    undescribed.push(...props.flatMap((prop) => (prop.about ? [] : `${name}.${prop.name}`)))
  expect(undescribed).toEqual([])
})

test('a prop has its type, and whether it is required', () => {
  const { props } = Object.fromEntries(componentProps).CellFilter
  expect(props.map(({ name, type, isRequired }) => [name, type, isRequired])).toEqual([
    ['column', 'string', true],
    ['row', 'unknown', true],
    ['children', 'ReactNode', false],
  ])
})
