/** One table of orders in each of Drizzle's dialects, with camelCase keys for snake_case names. */
import * as my from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as lite from 'drizzle-orm/sqlite-core'

const STATES = ['open', 'on_hold', 'paid']
const casing = 'snake_case'

/** For tables that are the same in each dialect. */
export const BUILDERS = {
  postgres: [pg.pgTable, pg.integer, pg.text],
  mysql: [my.mysqlTable, my.int, my.text],
  sqlite: [lite.sqliteTable, lite.integer, lite.text],
}

export const schemas = {
  postgres: {
    create: [
      "CREATE TYPE state AS ENUM ('open', 'on_hold', 'paid')",
      `CREATE TABLE orders (org text, id integer, state state, note text, total numeric(10, 2), is_gift boolean,
        tags text[], placed_at timestamp(3), due_on date, ref bigint, secret text, extra jsonb, PRIMARY KEY (org, id))`,
    ],
    orders: pg.pgTable(
      'orders',
      {
        org: pg.text(),
        id: pg.integer(),
        status: pg.pgEnum('state', STATES)('state'),
        note: pg.text(),
        total: pg.numeric({ precision: 10, scale: 2 }),
        isGift: pg.boolean(),
        tags: pg.text().array(),
        placedAt: pg.timestamp({ precision: 3 }),
        dueOn: pg.date(),
        ref: pg.bigint({ mode: 'bigint' }),
        secret: pg.text(),
        extra: pg.jsonb(),
      },
      (table) => [pg.primaryKey({ columns: [table.org, table.id] })],
    ),
    async connect(client, name) {
      const driver =
        name === 'PGlite' ? import('drizzle-orm/pglite') : import('drizzle-orm/node-postgres')
      return (await driver).drizzle({ client, casing })
    },
  },
  mysql: {
    create: [
      `CREATE TABLE orders (org varchar(9), id int PRIMARY KEY, state enum('open', 'on_hold', 'paid'), note text, total decimal(10, 2),
        is_gift boolean, tags json, placed_at timestamp(3) NULL, due_on date, ref bigint, secret text, extra json)`,
    ],
    orders: my.mysqlTable('orders', {
      org: my.varchar({ length: 9 }),
      id: my.int().primaryKey(),
      status: my.mysqlEnum('state', STATES),
      note: my.text(),
      total: my.decimal({ precision: 10, scale: 2 }),
      isGift: my.boolean(),
      tags: my.json(),
      placedAt: my.timestamp({ fsp: 3 }),
      dueOn: my.date({ mode: 'string' }),
      ref: my.bigint({ mode: 'bigint' }),
      secret: my.text(),
      extra: my.json(),
    }),
    // The driver's own entry point imports mysql2, which only the engine's folder has.
    async connect(client) {
      const { MySql2Session } = await import('drizzle-orm/mysql2/session')
      const dialect = new my.MySqlDialect({ casing })
      return new my.MySqlDatabase(
        dialect,
        new MySql2Session(client, dialect, undefined, { mode: 'default' }),
      )
    },
    types: { tags: 'multiOption' },
  },
  sqlite: {
    create: [
      `CREATE TABLE orders (org text, id integer PRIMARY KEY, state text, note text, total numeric, is_gift integer,
        tags text, placed_at integer, due_on text, ref numeric, secret text, extra text)`,
    ],
    orders: lite.sqliteTable('orders', {
      org: lite.text(),
      id: lite.integer().primaryKey(),
      status: lite.text('state', { enum: STATES }),
      note: lite.text(),
      total: lite.numeric(),
      isGift: lite.integer({ mode: 'boolean' }),
      tags: lite.text({ mode: 'json' }),
      placedAt: lite.integer({ mode: 'timestamp_ms' }),
      dueOn: lite.text(),
      ref: lite.numeric({ mode: 'bigint' }),
      secret: lite.text(),
      extra: lite.text({ mode: 'json' }),
    }),
    connect: async (client) => (await import('drizzle-orm/sql-js')).drizzle(client, { casing }),
    types: { tags: 'multiOption', dueOn: 'date' },
  },
}
