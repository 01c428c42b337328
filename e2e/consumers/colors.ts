import type { Locator } from '@playwright/test'

/** Red, green and blue, from 0 to 255. */
export type Color = number[]

/** An element's colours as they appear, each laid over whatever is behind it. */
export interface Paint {
  name: string
  hasText: boolean
  behind: Color
  background: Color
  text: Color
  /** Of its first edge that has one. */
  border?: Color
  outline?: Color
}

/** Runs in the page. A canvas reads every notation of a colour, and does the blending. */
function measure(elements: Element[]): Paint[] {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  // Most elements share their colours and their ancestors.
  const blends = new Map<string, Color>()
  function blend(layers: string[]): Color {
    const key = layers.join()
    if (blends.has(key)) return blends.get(key)
    for (const layer of layers) {
      canvas.fillStyle = layer
      canvas.fillRect(0, 0, 1, 1)
    }
    blends.set(key, [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)])
    return blends.get(key)
  }
  const backdrops = new Map<Element, string[]>()
  function layersBehind(element: Element): string[] {
    const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host
    if (!parent) return ['white']
    if (!backdrops.has(parent))
      backdrops.set(parent, [...layersBehind(parent), getComputedStyle(parent).backgroundColor])
    return backdrops.get(parent)
  }
  return elements.map((element) => {
    const style = getComputedStyle(element)
    const behind = layersBehind(element)
    const own = [...behind, style.backgroundColor]
    const edge = ['Top', 'Left', 'Bottom'].find((side) => style[`border${side}Width`] !== '0px')
    const hasOwnText = [...element.childNodes].some(
      (node) => node instanceof Text && node.data.trim(),
    )
    return {
      name: `${element.getAttribute('data-filterbar') ?? element.localName} "${element.textContent.slice(0, 20)}"`,
      hasText: hasOwnText && element.checkVisibility(),
      behind: blend(behind),
      background: blend(own),
      text: blend([...own, style.color]),
      border: edge && blend([...own, style[`border${edge}Color`]]),
      outline: style.outlineStyle === 'none' ? undefined : blend([...behind, style.outlineColor]),
    }
  })
}

export async function paintsOf(elements: Locator): Promise<Paint[]> {
  await elements.page().waitForFunction(() => {
    const root = document.getElementById('root')?.shadowRoot ?? document
    return root.getAnimations().length === 0
  })
  return elements.evaluateAll(measure)
}

export async function paintOf(element: Locator): Promise<Paint> {
  await element.first().waitFor()
  const [paint] = await paintsOf(element.first())
  return paint
}

function luminance(color: Color): number {
  const [red, green, blue] = color
    .map((channel) => channel / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(one: Color, other: Color): number {
  const lights = [luminance(one) + 0.05, luminance(other) + 0.05]
  return Math.max(...lights) / Math.min(...lights)
}

/** 0 for a grey, and 255 for a pure hue. */
export const colorfulness = (color: Color): number => Math.max(...color) - Math.min(...color)
