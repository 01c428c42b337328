import { randomUUID } from 'node:crypto'
import { MongoClient } from 'mongodb'

let client = null
let database = null

/** The server at MONGO_URL, which `run` starts. */
export const documentStore = {
  name: 'MongoDB',
  async open() {
    client = await MongoClient.connect(process.env.MONGO_URL)
    database = client.db(randomUUID())
  },
  async close() {
    await database.dropDatabase()
    await client.close()
  },
  async load(documents) {
    const collection = database.collection('items')
    await collection.deleteMany({})
    // The driver would add its own _id to the caller's objects.
    await collection.insertMany(documents.map((fields, index) => ({ _id: index, ...fields })))
    return {
      find: (query) => collection.find(query).sort({ _id: 1 }).toArray(),
      aggregate: (pipeline) => collection.aggregate(pipeline).toArray(),
    }
  },
}
