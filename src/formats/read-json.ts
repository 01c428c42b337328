import { Problem } from '../model/problem.js'
import { needsText, readMachineNumber } from '../values/number.js'
import { checkJSONDepth, type FilterLimits } from './limits.js'

const NUMBER = /-?\d[\d.eE+-]*/y

export const looksLikeJSON = (text: string): boolean => /^\s*[[{]/.test(text)

/** `JSON.parse`, but it checks the depth first and keeps the digits that a double would lose. */
export function readJSON(text: string, limits: FilterLimits): unknown {
  let exact = ''
  let copied = 0
  let depth = 0
  let inString = false
  for (let i = 0; i < text.length; i++) {
    const char = text[i]!
    if (char === '"') inString = !inString
    else if (inString) i += char === '\\' ? 1 : 0
    else if (char === '[' || char === '{') checkJSONDepth(limits, ++depth)
    else if (char === ']' || char === '}') depth--
    else {
      NUMBER.lastIndex = i
      const [digits] = NUMBER.exec(text) ?? []
      if (!digits) continue
      const isLargeInteger = /^-?\d+$/.test(digits) && !Number.isSafeInteger(+digits)
      if (isLargeInteger || needsText(readMachineNumber(digits))) {
        exact += `${text.slice(copied, i)}"${digits}"`
        copied = i + digits.length
      }
      i += digits.length - 1
    }
  }
  try {
    return JSON.parse(exact + text.slice(copied))
  } catch {
    throw new Problem(inString || depth > 0 ? 'cutOffJSON' : 'notJSON', {}, 'syntax')
  }
}
