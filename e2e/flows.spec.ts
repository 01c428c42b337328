import { users } from './actors'
import { button, expect, expectAccessible, openStory, part, test } from './support'

const textbox = (page, name) => page.getByRole('textbox', { name, exact: true })
const select = (page, name) => page.getByRole('combobox', { name, exact: true })

/** One page in two designs: ours, and one that is rebuilt from the public parts. */
const OURS = {
  story: 'features--three-views',
  barOn: (page) => part(page, 'bar'),
  expectQuery: (page, text) => expect(part(page, 'search-input')).toHaveValue(text),
}
const REBUILT = {
  story: 'styling--own-design',
  barOn: (page) => page.locator('.tickets'),
  expectQuery: (page, text) => expect(page.locator('.code')).toHaveText(text),
}

for (const { name, create, device } of users) {
  test.describe(name, () => {
    test.use(device)

    async function start(page, story, design = OURS) {
      await openStory(page, story)
      const user = create(page)
      const close = async () => {
        await user.close()
        await expect(part(page, 'popover')).toHaveCount(0)
      }
      const openColumn = async (column) => {
        await user.press(button(page, 'Filter'))
        await user.choose(column)
        await expect(part(page, 'page-title')).toHaveText(column)
      }
      const expectQuery = (text) => design.expectQuery(page, text)
      return {
        ...user,
        close,
        openColumn,
        expectQuery,
        bar: design.barOn(page),
        builder: part(page, 'builder'),
      }
    }

    async function startBlank(page, design = OURS) {
      const user = await start(page, design.story, design)
      await user.press(button(user.bar, 'Clear'))
      await user.expectQuery('')
      return user
    }

    function testBothDesigns(title, flow) {
      test(title, ({ page }) => flow(page, OURS))
      test(`${title}, rebuilt from the parts`, ({ page }) => flow(page, REBUILT))
    }

    testBothDesigns(
      'options, operators, a second condition and "match any"',
      async (page, design) => {
        const user = await startBlank(page, design)
        await user.press(button(page, 'Filter'))
        await expectAccessible(page)
        await user.choose('Labels')
        await user.choose('Bug')
        await user.choose('Docs')
        await expectAccessible(page)
        await user.close()
        await user.press(part(user.bar, 'token-operator'))
        await expectAccessible(page)
        await user.choose('include all of')
        await user.openColumn('Labels')
        await user.press(button(page, 'Add another condition'))
        await user.choose('Design')
        await user.close()
        await user.press(part(user.bar, 'match'))
        await user.expectQuery('labels:includes_all(bug,docs) OR labels:design')
        await user.press(part(user.bar, 'token-remove').first())
        await user.expectQuery('labels:design')
      },
    )

    testBothDesigns('text, boolean and number editors', async (page, design) => {
      const user = await startBlank(page, design)
      await user.openColumn('Title')
      await user.fill(textbox(page, 'Title'), 'dark mode')
      await expectAccessible(page)
      await user.close()
      await user.openColumn('Blocked')
      await user.choose('No')
      await user.openColumn('Estimate')
      await user.slideToEnd(page.getByRole('slider'))
      await user.press(button(page, 'Range'))
      await user.fill(textbox(page, 'To'), '30')
      await user.expectQuery('title:"dark mode" blocked:false estimate:21..30')
      await expectAccessible(page)
    })

    testBothDesigns(
      'date editors: calendar, presets, relative periods and weekdays',
      async (page, design) => {
        const user = await startBlank(page, design)
        await user.openColumn('Due')
        await user.press(button(page, 'Range'))
        await user.fill(textbox(page, 'From'), 'Mar 3, 2020')
        await user.expectQuery('due:>=2020-03-03')
        await user.pickDay(button(page, /March 9, 2020/))
        await expect(part(user.bar, 'token-value')).toHaveText('Mar 3 – 9, 2020')
        await expectAccessible(page)
        await user.press(button(page, 'Last 7 days'))
        await user.press(part(user.bar, 'token-value'))
        await user.fill(textbox(page, 'Amount'), '3')
        await user.select(select(page, 'Unit'), 'months')
        await user.expectQuery('due:in_last(3mo)')
        await expectAccessible(page)
        await user.press(button(page, 'Date'))
        await user.press(button(page, 'Relative'))
        await user.fill(textbox(page, 'Amount'), '2')
        await user.select(select(page, 'Unit'), 'quarters')
        await user.select(select(page, 'Direction'), 'from now')
        await user.close()
        await user.expectQuery('due:quarter+2')
        await user.press(part(user.bar, 'token-operator'))
        await user.choose('falls on')
        await user.choose('Sunday')
        await user.expectQuery('due:on_weekday(0)')
        await expectAccessible(page)
      },
    )

    test('formats, times, ranges and a column’s own editor', async ({ page }) => {
      const user = await start(page, 'features--every-editor')
      const edit = (column) =>
        user.press(part(page.locator(`[data-column=${column}]`), 'token-value').first())
      await edit('occupancy')
      await expect(textbox(page, 'Value')).toHaveValue('25')
      await user.fill(textbox(page, 'Value'), '7')
      await user.close()
      await edit('guests')
      await user.fill(textbox(page, 'To'), '90')
      await user.close()
      await edit('opens')
      await expectAccessible(page)
      await page.getByLabel('From', { exact: true }).fill('06:15')
      await user.close()
      await edit('stars')
      await expectAccessible(page)
      await user.press(button(page, '4★'))
      await expect(part(page, 'token-value').last()).toHaveText('★★★★')
      await expect(page.locator('.code')).toContainText(
        'occupancy:>0.07 opens:06:15..18:00 guests:overlaps(50,90)',
      )
    })

    testBothDesigns(
      'the builder: groups, duplicate, negate, disable, wrap, move, remove and undo',
      async (page, design) => {
        const user = await startBlank(page, design)
        const handles = part(user.builder, 'builder-handle')
        const act = async (index, command) => {
          await user.press(handles.nth(index))
          await user.choose(command)
        }
        await expect(part(page, 'builder-empty')).toBeVisible()
        await user.press(button(page, 'Add condition'))
        await user.choose('Blocked')
        await user.choose('Yes')
        await user.press(button(page, 'Add group'))
        await expect(part(page, 'builder-hint')).toHaveText('Add a condition to apply this group.')
        await user.press(button(page, 'Add condition').first())
        await user.choose('Priority')
        await user.choose('Low')
        await user.close()
        await user.press(handles.nth(2))
        await expectAccessible(page)
        await user.choose('Duplicate')
        await act(3, 'Negate')
        await act(2, 'Disable')
        await user.expectQuery('blocked:true (~priority:low OR -(priority:low))')
        await expectAccessible(page)
        await user.moveDown(handles.first())
        await user.expectQuery('((blocked:true OR ~priority:low OR -(priority:low)))')
        await act(1, 'Wrap in a group')
        await expect(part(page, 'builder-group')).toHaveCount(2)
        await act(3, /^Remove$/)
        await act(3, /^Remove$/)
        await user.expectQuery('blocked:true')
        await expect(part(page, 'builder-count').last()).toHaveText(
          `${await page.getByTestId('total').innerText()}`.replace('issues', 'rows'),
        )
        await user.press(button(page, 'Undo'))
        await user.expectQuery('((blocked:true OR -(priority:low)))')
      },
    )

    testBothDesigns(
      'a group token reads as a sentence and opens the builder',
      async (page, design) => {
        const user = await start(page, design.story, design)
        await user.press(button(user.bar, 'Priority is Urgent or Estimate is greater than 8'))
        const builder = part(user.bar, 'builder')
        await user.press(button(part(builder, 'builder-group'), 'Match all'))
        await user.expectQuery('status:todo,doing (priority:urgent estimate:>8)')
        await user.press(part(builder, 'token-value').nth(1))
        await user.choose('High')
        await expectAccessible(page)
        await user.expectQuery('status:todo,doing (priority:urgent,high estimate:>8)')
      },
    )

    test('the search box suggests, applies and explains', async ({ page }) => {
      const user = await startBlank(page)
      await user.fill(part(page, 'search-input'), 'sta')
      await user.choose('Status')
      await expectAccessible(page)
      await user.choose(/In progress \d/)
      await expect(part(user.bar, 'token')).toHaveAccessibleName('Status is In progress')
      await page.keyboard.type('estimate:>five')
      await expect(part(page, 'error').first()).toHaveText('Estimate: "five" is not a number.')
      await expect(page.locator('[data-syntax][data-invalid]')).toHaveText([
        'estimate',
        ':',
        '>',
        'five',
      ])
      await expect(part(user.bar, 'token')).toHaveCount(1)
      await expectAccessible(page)
    })

    test('saved views: save, modify, rename, open and delete', async ({ page }) => {
      const user = await start(page, 'features--three-views')
      const trigger = part(page, 'views-trigger')
      await user.press(trigger)
      await user.fill(textbox(page, 'Save as a new view'), 'Hot')
      await user.press(button(page, 'Save'))
      await user.close()
      await user.press(part(user.bar, 'token-remove').last())
      await expect(trigger).toHaveText('Hot Modified')
      await user.press(trigger)
      await expectAccessible(page)
      await user.press(button(page, 'Save changes to Hot'))
      await user.press(button(page, 'Rename Hot'))
      await user.fill(textbox(page, 'View name'), 'Open')
      await user.press(button(page, 'Save').first())
      await expect(trigger).toHaveText('Open')
      await openStory(page, 'features--three-views')
      await user.press(trigger)
      await user.press(button(page, 'Open'))
      await user.expectQuery('status:todo,doing')
      await user.press(trigger)
      await user.press(button(page, 'Delete Open'))
      await user.press(button(page, 'Delete'))
      await expect(part(page, 'view-list')).toHaveText('No saved views yet.')
    })

    test('remote options: labels for ids, failure, retry and search', async ({ page }) => {
      const user = await start(page, 'features--remote-options')
      await expect(part(page, 'token-value')).toHaveText('Bracket 4210')
      const setDown = () => page.getByRole('checkbox').evaluate((checkbox) => checkbox.click())
      await setDown()
      await user.press(part(page, 'token-value'))
      await expect(part(page, 'item').last()).toHaveText('Loading failed. Try again')
      await expectAccessible(page)
      await setDown()
      await user.choose('Try again')
      await user.choose('Bolt 1001')
      await user.fill(part(page, 'list-search'), '4999')
      await user.choose('Washer 4999')
      await expect(page.locator('.code')).toHaveText('part:p3210,p1,p3999')
    })

    test('presets, locks and Apply', async ({ page }) => {
      const user = await start(page, 'features--apply-mode')
      const total = page.getByTestId('total')
      const before = await total.innerText()
      await user.press(button(page, 'Overdue'))
      await expect(part(page, 'token')).toHaveCount(4)
      await expect(total).toHaveText(before)
      await expectAccessible(page)
      await user.press(button(page, 'Apply'))
      await expect(total).not.toHaveText(before)
      await user.press(button(page, 'Clear'))
      await expect(part(page, 'token')).toHaveAccessibleName('Locked: Team is Web App')
      await user.press(button(page, 'Discard'))
      await expect(button(page, 'Overdue')).toHaveAttribute('aria-pressed', 'true')
    })
  })
}

test('a condition is dragged into a group in the rebuilt builder', async ({ page }) => {
  await openStory(page, REBUILT.story)
  await part(page, 'builder-handle')
    .first()
    .dragTo(part(page, 'builder-row').last(), { targetPosition: { x: 300, y: 4 } })
  await REBUILT.expectQuery(page, '((priority:urgent OR status:todo,doing OR estimate:>8))')
})
