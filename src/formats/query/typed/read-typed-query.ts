import { searchColumn } from '../../../columns/column-set.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { withLooseNames } from '../../../columns/loose-names.js'
import { defaultOperator, findOperator } from '../../../columns/operators.js'
import { isRelated } from '../../../columns/settings.js'
import { excerpt, Problem } from '../../../model/problem.js'
import { typedContext } from '../../../values/typed/typed-context.js'
import { checkSize, DEFAULT_LIMITS, type FilterLimits } from '../../limits.js'
import { minusOrGroupProblem } from '../../phrases/number-list.js'
import { operatorWithSymbol } from '../../phrases/operator-words.js'
import { unknownOperator } from '../../read-condition.js'
import type { ParsedFilters } from '../../read-tree.js'
import { refusal } from '../../refusal.js'
import { operatorMeant } from '../../shapes/operator-names.js'
import {
  conditionNode,
  nodeOf,
  type QuerySource,
  type Reading,
  readInGrammar,
} from '../query-reader.js'
import { relatedTerm, skipBraces } from '../related-terms.js'
import { SPACE, type Span } from '../scanner.js'
import { CALL, callArguments } from '../stored-terms.js'
import { type Expression, type Grammar, refuseStray } from '../syntax.js'
import type { Sentence } from './sentence.js'
import { type Head, SIGN, takeColumnName, takeHead, takeWordedHead } from './term-head.js'
import type { TypedScope } from './typed-scope.js'
import { appWord, readTypedValue, valueMeant } from './typed-value.js'
import { isOptionNext, isValueNext, merged, readTypedValues, typedWord } from './typed-values.js'

const KEYWORD = /(and|or)(?![^\s()"“„«])|&&|\|\||\|(?=\s)/iy
const NEGATION = /not(?=["“„«(])|not\s+(?=[^\s)])|!\s*(?=[^\s)=!]|!\S)|-(?=[^\s)])/iy
const DISABLING = /~(?=[^\s)])/y
const WHOLE_WORD = /[^\s()]+/y
const SEARCH_WORD = /(?:(?!&&|\|[^\s)])[^\s()])*/y
const ALTERNATIVE = /\|(?=[^\s|)])/y
const IN_BRACKETS = /\([^()]*\)/y
const BANG = /!(?=[^\s=)])/y
const NOT = / *not +(?=[^\s)])/iy

type Term = Expression & { kind: 'term'; readings?: Reading[] }

function typedGrammar(source: QuerySource, scope: TypedScope): Grammar {
  const { scanner, limits, marked } = source
  /** In `status:(done OR doing)`, the column that the terms in the brackets are values of. */
  let within: ColumnConfig | undefined
  /** In `points > 5 and < 10`, the column of the term before, which the next may go on with. */
  let previous: ColumnConfig | undefined
  let followsKeyword = false
  /** Whether the term before was said in words, and so may have words after it. */
  let wasSentence = false
  const { inWords } = scope

  const fault = (problem: Problem, span: Span): Term => ({
    kind: 'term',
    toNode: () => marked(problem, span),
  })

  /** Any of the readings may hold; of negative ones, such as `!=a,b`, all must. */
  function termOf(column: ColumnConfig, readings: Reading[] | Problem, start: number): Term {
    const span: Span = [start, scanner.at]
    if (readings instanceof Problem)
      return fault(readings.with({ column: column.displayName }), span)
    const isNegative = readings.every(({ operator }) => operator.negative)
    function toNode(isNegated: boolean): object {
      const nodes = (readings as Reading[]).map((reading) =>
        conditionNode(column, reading, isNegated, (node) => marked(node, span)),
      )
      return nodes.length === 1 ? nodes[0]! : { [isNegative === isNegated ? 'or' : 'and']: nodes }
    }
    return { kind: 'term', toNode, readings: isNegative ? undefined : readings }
  }

  function call(column: ColumnConfig, start: number): Term {
    const name = scanner.word(CALL)
    const values = callArguments(scanner, limits).map(({ text, quoted, ref }) => {
      if (ref) return ref
      return (quoted ? undefined : valueMeant(text, scope)) ?? text
    })
    const operator = findOperator(column, name.text)
    return operator
      ? termOf(column, [{ operator, values }], start)
      : fault(unknownOperator(column, name.text), name.span)
  }

  /** `(done OR doing)` is one condition. So is `(done doing)` where a cell cannot be both. */
  function group(column: ColumnConfig, start: number, inBrackets: () => Expression): Expression {
    const outer = within
    within = column
    const inner = inBrackets()
    within = outer
    if (inner.kind === 'and' && inner.members.length === 0)
      return termOf(column, new Problem('noValue'), start)
    const isAnyOf = inner.kind === 'or' || (inner.kind === 'and' && column.type === 'option')
    const lists = isAnyOf ? inner.members.map((member) => (member as Term).readings) : [undefined]
    if (lists.includes(undefined))
      return {
        kind: 'term',
        toNode: (isNegated) => (isNegated ? { not: nodeOf(inner) } : nodeOf(inner)),
      }
    return termOf(column, merged((lists as Reading[][]).flat(), column), start)
  }

  function related(column: ColumnConfig, start: number, inBrackets: () => Expression): Expression {
    const expression = relatedTerm(source, column, start, {
      columns: scope.columns,
      values: (measured) => values(measured, start, inBrackets),
      inside: (inner, columns) => typedGrammar(inner, { ...scope, columns }),
    })
    // A measure is no column for the next term to go on with.
    previous = undefined
    return expression
  }

  function values(column: ColumnConfig, start: number, inBrackets: () => Expression): Expression {
    if (isRelated(column)) return related(column, start, inBrackets)
    // In text, "not" may well be the value, and so it may in an option such as "Not started".
    const mayBeNot = defaultOperator(column).kind.name !== 'text' && scanner.peek(NOT)
    const isNegated =
      scanner.take(BANG) ||
      (mayBeNot && !isOptionNext(scanner, scope.knownOptions(column)) && scanner.take(NOT))
    previous = column
    if (isNegated) return { kind: 'negate', body: unsigned(column, start, inBrackets) }
    return unsigned(column, start, inBrackets)
  }

  function unsigned(column: ColumnConfig, start: number, inBrackets: () => Expression): Expression {
    const doubt = minusOrGroupProblem(scanner.peek(IN_BRACKETS), column)
    if (doubt) {
      scanner.take(IN_BRACKETS)
      return termOf(column, doubt, start)
    }
    if (scanner.source[scanner.at] === '(') return group(column, start, inBrackets)
    if (scanner.peek(CALL)) return call(column, start)
    const afterHead = scanner.at
    scanner.take(SPACE)
    const sign = scanner.take(SIGN) || undefined
    if (!sign) scanner.at = afterHead
    const operator = sign ? signOperator(column, sign) : defaultOperator(column)
    const readings = readTypedValues(source, {
      column,
      operator: operator ?? defaultOperator(column),
      sign,
      isInList: within !== undefined,
      scope,
    })
    return termOf(column, operator ? readings : unknownOperator(column, sign), start)
  }

  /** `has:due` and `no:labels`. */
  function presence(isWanted: boolean, start: number): Term {
    const { column, span } = takeColumnName(scanner, scope.columns)
    if (column instanceof Problem) return fault(column, span)
    const operator = operatorMeant(column, isWanted ? 'is not empty' : 'is empty', 0)!
    return termOf(column, [{ operator, values: [] }], start)
  }

  function named({ name, column, span }: Head, inBrackets: () => Expression): Expression {
    if (!(column instanceof Problem)) return values(column, span[0], inBrackets)
    if (/^(has|no)$/i.test(name)) return presence(name.toLowerCase() === 'has', span[0])
    // The values are passed over, so that they do not become a search.
    if (!skipBraces(source)) values(searchColumn, span[0], inBrackets)
    return fault(column, span)
  }

  function search(start: number): Term {
    const target = { column: searchColumn, operator: defaultOperator(searchColumn), scope }
    const readings: Reading[] = []
    do {
      const word = typedWord(scanner, SEARCH_WORD)
      if (!word.quoted && valueMeant(word.text, scope) !== undefined)
        return fault(new Problem('wordNeedsColumn', { value: excerpt(word.text) }), word.span)
      readings.push(readTypedValue(word, target) as Reading)
    } while (scanner.take(ALTERNATIVE))
    return termOf(searchColumn, merged(readings, searchColumn), start)
  }

  function goesOnWith(column: ColumnConfig): boolean {
    const operator = defaultOperator(column)
    if (scanner.peek(/[<>≤≥]/y)) return operatorWithSymbol(column, '<') !== undefined
    return followsKeyword && isValueNext(scanner, { column, operator, scope })
  }

  function sentenceTerm({ column, readings }: Sentence, start: number): Term {
    previous = column
    wasSentence = true
    return termOf(column, readings, start)
  }

  /** After a keyword, which has not been taken for good. */
  function isValueOfPrevious(): boolean {
    const [start, column] = [scanner.at, within ?? previous]
    const isValue =
      column !== undefined &&
      scanner.take(SPACE) !== '' &&
      isValueNext(scanner, { column, operator: defaultOperator(column), scope })
    scanner.at = start
    return isValue
  }

  function term(inBrackets: () => Expression): Expression {
    const start = scanner.at
    if (within) return values(within, start, inBrackets)
    const last = previous
    previous = undefined
    const meant = appWord(scanner.peek(WHOLE_WORD), scope.words)
    if (Array.isArray(meant)) {
      scanner.take(WHOLE_WORD)
      const toNode = (isNegated: boolean): object =>
        isNegated ? { not: { and: meant } } : { and: meant }
      return { kind: 'term', toNode }
    }
    const ofRelated = inWords?.takeRelatedSentence(source, scope, {
      grammarOf: typedGrammar,
      termOf: (column, readings) => termOf(column, readings, start),
    })
    wasSentence = ofRelated !== undefined
    if (ofRelated) return ofRelated
    const sentence = inWords?.takeSentence(source, scope)
    if (sentence) return sentenceTerm(sentence, start)
    const head = takeHead(scanner, scope.columns)
    if (head) return named(head, inBrackets)
    const worded = takeWordedHead(scanner, scope.columns)
    if (worded) {
      const body = values(worded.column, start, inBrackets)
      return worded.isNegated ? { kind: 'negate', body } : body
    }
    const short = inWords?.takeShortSentence(source, scope)
    if (short) return sentenceTerm(short, start)
    return last && goesOnWith(last) ? values(last, start, inBrackets) : search(start)
  }

  return {
    keyword() {
      const word = scanner.take(KEYWORD).toLowerCase()
      const english = word === 'and' || word === '&&' ? 'and' : 'or'
      const keyword = word ? english : inWords?.takeKeyword(scanner, scope, isValueOfPrevious)
      followsKeyword ||= keyword !== undefined
      return keyword
    },
    prefixes() {
      const found = { isNegated: false, isDisabled: false }
      // Among a column's values, `-5` is a number.
      while (!(within && scanner.peek(/-[\d.]/y))) {
        if (!found.isDisabled && scanner.take(DISABLING)) found.isDisabled = true
        else if (
          !(found.isNegated && scanner.peek(/-/y)) &&
          (scanner.take(NEGATION) || inWords?.takeNot(scanner, scope))
        )
          found.isNegated = !found.isNegated
        else break
      }
      return found
    },
    term(inBrackets) {
      wasSentence = false
      const expression = term(inBrackets)
      followsKeyword = false
      if (!wasSentence && !scanner.peek(/&&|\|\|/y)) refuseStray(scanner)
      return expression
    },
    suffixes(body) {
      const mayHaveSome = wasSentence || scanner.source[scanner.at - 1] === ')'
      return inWords && mayHaveSome ? inWords.takeSuffixes(scanner, scope, body) : body
    },
  }
}

/** A list has no `=` of its own, but `labels = bug` is plain enough. */
function signOperator(column: ColumnConfig, sign: string): Reading['operator'] | undefined {
  const forList = /^=+$/.test(sign) ? 'include' : /^(!=+|<>|≠)$/.test(sign) ? 'exclude' : undefined
  return operatorWithSymbol(column, sign) ?? findOperator(column, forList)
}

/** Reads query text that a person typed. It may throw a `Problem`. */
export function readTypedQuery(
  text: string,
  given: TypedScope,
  limits: FilterLimits,
): ParsedFilters {
  const scope = { ...given, columns: withLooseNames(given.columns) }
  const context = typedContext(scope.context)
  return readInGrammar(
    scope.inWords?.withNarrowBrackets(text, scope) ?? text,
    (source) => typedGrammar(source, scope),
    { ...scope, context },
    limits,
  )
}

/** The same, for text that may be too long or no query at all. */
export function readTypedText(
  text: string,
  scope: TypedScope,
  limits = DEFAULT_LIMITS,
): ParsedFilters {
  try {
    checkSize(text, limits)
    return readTypedQuery(text, scope, limits)
  } catch (error) {
    return refusal(error)
  }
}
