import { Problem } from '../model/problem.js'
import { checkJSONDepth, type FilterLimits } from './limits.js'

const NUMBER = /-?\d[\d.eE+-]*/y

export const looksLikeJSON = (text: string): boolean => /^\s*[[{]/.test(text)

/** `JSON.parse`, but it checks the depth first and keeps every digit of an integer past 2^53. */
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
      if (/^-?\d+$/.test(digits) && !Number.isSafeInteger(+digits)) {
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
