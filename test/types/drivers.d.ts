// As much as the samples in the docs use of Node, and of drivers whose types are not installed here.
declare const process: { env: Record<string, string | undefined> }

declare module 'pg' {
  export class Pool {
    constructor(options: { connectionString?: string })
    query(sql: string, params?: unknown[]): Promise<{ rows: unknown[] }>
  }
}

declare module 'mongodb' {
  export class MongoClient {
    constructor(url: string)
    db(name: string): {
      collection<TRow>(
        name: string,
      ): typeof collection & { insertMany(rows: TRow[]): Promise<void> }
    }
    close(): Promise<void>
  }
}

declare module '@clickhouse/client' {
  export function createClient(options: { url?: string }): {
    command(request: { query: string }): Promise<void>
    query(request: object): Promise<{ json(): Promise<unknown[]> }>
  }
}

declare module '@prisma/adapter-pg' {
  export class PrismaPg {
    constructor(options: { connectionString?: string })
  }
}

declare module '*/generated/prisma/client' {
  export class PrismaClient {
    constructor(options: { adapter: object })
    issue: Record<'createMany' | 'findMany', (query: object) => Promise<unknown>>
  }
}

declare module '@elastic/elasticsearch' {
  export class Client {
    constructor(options: { node?: string })
    indices: { create(request: object): Promise<unknown> }
    index(request: object): Promise<unknown>
    search(request: object): Promise<{ hits: { hits: { _source?: unknown }[] } }>
  }
}
