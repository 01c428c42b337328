import type { ReactElement } from 'react'
import type { ColumnsProps } from './column-types.js'
import { type Answer, answerInForce } from './infer-column.js'
import { Notices, type ShownNotice } from './notices.js'
import { listed } from './read/phrases.js'
import { type TableColumn, zoneOfTimes } from './settle-column.js'

/** The answers to each question that the data can leave open, as locales. */
const ANSWERS: Record<string, Record<string, string>> = {
  undecidedDayOrder: { 'en-GB': 'Day first', 'en-US': 'Month first' },
  undecidedDecimalSign: { 'en-US': 'Decimal point', de: 'Decimal comma' },
}

function noticesOf(
  { heading, config, correction, issues }: TableColumn,
  onCorrect: ColumnsProps['onCorrect'],
): ShownNotice[] {
  const isRelated = config?.type === 'related'
  const own = answerInForce(correction)
  const answers = new Map(
    isRelated ? Object.entries(correction.innerAnswers ?? {}) : own && [[heading, own]],
  )

  function save(path: string, answer: Answer): void {
    const change = isRelated
      ? { innerAnswers: { ...correction.innerAnswers, [path]: answer } }
      : { answer }
    onCorrect(heading, { ...correction, ...change })
  }
  const choicesFor = (path: string, question: string): ShownNotice['choices'] =>
    Object.entries(ANSWERS[question] ?? {}).map(([locale, label]) => ({
      label,
      isChosen: answers.get(path)?.locale === locale,
      choose: () => save(path, { question, locale }),
    }))

  // An answered question stays, so that a wrong answer can be taken back.
  const answered = [...answers].map(
    ([path, { question, isShared }]): ShownNotice => ({
      key: `${path} ${question}`,
      level: 'note',
      text: `${path} is read ${isShared ? 'like the other columns' : 'as you chose'}.`,
      choices: choicesFor(path, question),
    }),
  )
  const open = issues.flatMap(({ reason, summary, params }): ShownNotice[] => {
    const path = isRelated ? `${params.columnId}` : heading
    if (reason === answers.get(path)?.question) return []
    return [
      {
        key: `${path} ${reason}`,
        level: reason === 'noColumnType' ? 'note' : 'warning',
        text: summary,
        choices: choicesFor(path, reason),
      },
    ]
  })
  return [...answered, ...open]
}

function unitNotices({ heading, mixedUnits }: TableColumn): ShownNotice[] {
  if (mixedUnits.length === 0) return []
  const text = `${heading} mixes ${listed(mixedUnits)}. A filter compares only the numbers.`
  return [{ key: `${heading} units`, level: 'warning', text }]
}

export function ColumnQuestions({ columns, onCorrect }: ColumnsProps): ReactElement {
  const notices = columns.flatMap((column) => [
    ...noticesOf(column, onCorrect),
    ...unitNotices(column),
  ])
  const zone = zoneOfTimes(columns)
  if (zone) {
    const text = `Filters are in ${zone}, as the times in the file are.`
    notices.push({ key: 'zone', level: 'note', text })
  }
  return <Notices label="About the columns" notices={notices} />
}
