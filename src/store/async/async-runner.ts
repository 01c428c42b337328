import { type Answer, ask, hasSameTopic, type Question } from './question.js'
import { findAgain } from './row-identity.js'

/** Makes the calls of async operators for one store, one question at a time. */
export interface AsyncRunner {
  /** Works towards an answer to the question. With none, it stops. */
  follow(question: Question | undefined): void
}

/** If new data ended a call, data that changes faster than the replies would never get one. */
function isWorthFinishing(asked: Question, wanted: Question): boolean {
  return hasSameTopic(asked, wanted) && findAgain(asked.candidates, wanted.candidates).length > 0
}

export function createAsyncRunner(onAnswer: (answer: Answer) => void): AsyncRunner {
  let running: { question: Question; controller: AbortController } | undefined

  async function run(question: Question): Promise<void> {
    const controller = new AbortController()
    running = { question, controller }
    const outcome = await ask(question, controller.signal).then(
      (verdicts) => ({ verdicts }),
      (error: unknown) => ({ error }),
    )
    // An operator may ignore the signal, and answer after a later call has.
    if (controller.signal.aborted) return
    running = undefined
    onAnswer({ question, ...outcome })
  }

  return {
    follow(question) {
      if (running && question && isWorthFinishing(running.question, question)) return
      running?.controller.abort()
      running = undefined
      if (question) run(question)
    },
  }
}
