import type { MongoDocument } from './options.js'

export const nothing = (): MongoDocument => ({ _id: { $in: [] } })

export const and = (...tests: MongoDocument[]): MongoDocument =>
  tests.length > 1 ? { $and: tests } : (tests[0] ?? {})

export const or = (...tests: MongoDocument[]): MongoDocument =>
  tests.length > 1 ? { $or: tests } : (tests[0] ?? nothing())

// `$not` works only on one field; `$nor` is the complement of any document.
export const not = (test: MongoDocument): MongoDocument => ({ $nor: [test] })
