import type { ReactElement } from 'react'
import type { ColumnsProps } from './column-types.js'
import { answerInForce } from './infer-column.js'
import { Notices, type ShownNotice } from './notices.js'
import type { TableColumn } from './settle-column.js'

/** The answers to each question that the data can leave open, as locales. */
const ANSWERS: Record<string, Record<string, string>> = {
  undecidedDayOrder: { 'en-GB': 'Day first', 'en-US': 'Month first' },
  undecidedDecimalSign: { 'en-US': 'Decimal point', de: 'Decimal comma' },
}

function noticesOf(
  { heading, correction, issues }: TableColumn,
  onCorrect: ColumnsProps['onCorrect'],
): ShownNotice[] {
  const answer = answerInForce(correction)
  const choicesFor = (question: string): ShownNotice['choices'] =>
    Object.entries(ANSWERS[question] ?? {}).map(([locale, label]) => ({
      label,
      isChosen: answer?.locale === locale,
      choose: () => onCorrect(heading, { ...correction, answer: { question, locale } }),
    }))

  const open = issues.filter(({ reason }) => reason !== answer?.question)
  const notices = open.map(
    ({ reason, message }): ShownNotice => ({
      key: `${heading} ${reason}`,
      level: reason === 'noColumnType' ? 'note' : 'warning',
      // Buttons take the place of the advice on code.
      text: reason in ANSWERS ? message.replace(/ The setting for this: .*/, '') : message,
      choices: choicesFor(reason),
    }),
  )
  if (!answer) return notices
  // An answered question stays, so that a wrong answer can be taken back.
  const { question } = answer
  const text = `${heading} is read as you chose.`
  return [
    { key: `${heading} ${question}`, level: 'note', text, choices: choicesFor(question) },
    ...notices,
  ]
}

export function ColumnQuestions({ columns, onCorrect }: ColumnsProps): ReactElement {
  const notices = columns.flatMap((column) => noticesOf(column, onCorrect))
  return <Notices label="About the columns" notices={notices} />
}
