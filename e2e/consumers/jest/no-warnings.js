// The manual's set-up has no such file. This one only makes a warning fail its test.
const spies = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')]

afterEach(() => {
  const warnings = spies.flatMap((spy) => spy.mock.calls)
  for (const spy of spies) spy.mockClear()
  expect(warnings).toEqual([])
})
