import { Session } from 'chdb'

/** ClickHouse in this process, with its data in a temporary folder that `close` removes. */
export function openSession(connectionArgs = []) {
  const session = new Session('', { connectionArgs })
  return {
    session,
    query(sql, namedParams = {}) {
      const lines = session.queryBind(sql, namedParams, 'JSONEachRow').split('\n')
      return lines.filter(Boolean).map((line) => JSON.parse(line))
    },
    close: () => session.close(),
  }
}
