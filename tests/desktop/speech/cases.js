// What Orca says. Each case is played in both of its modes. Keys have their names in X.
//
// Orca races with a page that removes the element that it is on, or makes that inert. So a case
// stops the page's timers until Orca has spoken, or asks only for what holds whoever wins.

const focusedValue = () => document.activeElement.value;

const isPageInert = () => !!document.getElementById('start').closest('[inert]');

async function withTimersStopped({ page }, work) {
  await page.evaluate(() => window.stage.stopTimers());
  await work().finally(() => page.evaluate(() => window.stage.startTimers()));
}

async function type(user, text) {
  for (const letter of text) await user.press(letter);
}

const rows = () => [...document.querySelectorAll('li')].map((row) => row.textContent.trim());

const KEYS_IN_X = { Space: 'space', Enter: 'Return', Tab: 'Tab' };

/** The key that Orca has named, in the pattern's group. */
function keyNamed(speech, pattern) {
  const key = KEYS_IN_X[pattern.exec(speech)?.[1]];
  if (!key) throw new Error(`Orca named no key by ${pattern}.`);
  return key;
}

/** Moves the first row to the end. Every key is one that Orca has named, and its words tell when to drop. */
async function sortByEar(user, scene) {
  await user.show(scene);
  const [first, ...others] = await user.page.evaluate(rows);
  const [LIFT, MOVE, DROP] = [
    /Press (\w+) to pick up/,
    /(\w+)\b[^.]* choose a place/,
    /(\w+) or \w+ drops/,
  ];
  const hint = await user.press('Tab', first, LIFT);
  const instructions = await user.press(keyNamed(hint, LIFT), `Picked up ${first}`, MOVE, DROP);
  const end = `after ${others.at(-1)}`;
  let place = '';
  for (let left = others.length; left && !place.includes(end); left--)
    place = await user.press(keyNamed(instructions, MOVE), /(before|after) \w+/);
  await user.press(keyNamed(instructions, DROP), `Dropped ${first} ${end}`);
  await user.expectPage(rows, [...others, first]);
}

export const cases = {
  async 'a Pressable is named, and Enter and Space each press it once'(user) {
    await user.show('Buttons');
    const wanted = [];
    for (const name of ['Native', 'Custom']) {
      await user.press('Tab', `${name} push button`);
      for (const key of ['Return', 'space']) {
        await user.press(key);
        wanted.push(`${name.toLowerCase()} keyboard`);
        await user.expectLog(...wanted);
      }
    }
  },

  async 'a pending Pressable keeps focus, and nothing presses it'(user) {
    await user.show('PendingButton');
    await user.press('Tab', 'Save push button');
    await user.press('Return', 'Saving');
    await user.press('Return');
    await user.press('space');
    await user.press('Tab', 'Last push button');
    await user.press('shift+Tab', 'Save push button', 'grayed');
    await user.expectLog('save');
  },

  async 'a modal is spoken as it first opens, and its field gets what is typed'(user) {
    await user.show('FormInModal');
    await user.press('Tab', 'Open push button');
    await withTimersStopped(user, () => user.press('Return', 'New guest dialog', 'Name entry'));
    await user.expectPage(isPageInert, true);
    await type(user, 'bob');
    await user.expectPage(focusedValue, 'bob');
    await user.press('Escape');
    await user.expectText(':focus', 'Open');
  },

  // A busy Orca may miss the dialog's name here, but it gets focus and `inert` in their order.
  async 'with the timers running, a modal’s field is spoken and gets what is typed'(user) {
    await user.show('FormInModal');
    await user.press('Tab', 'Open push button');
    await user.press('Return', 'Name entry');
    await type(user, 'bob');
    await user.expectPage(focusedValue, 'bob');
  },

  async 'a modal with no field is spoken'(user) {
    await user.show('QuestionInModal');
    await user.press('Tab', 'Open push button');
    await withTimersStopped(user, () =>
      user.press('space', 'Delete the draft?', 'Keep push button'),
    );
  },

  async 'the return of focus is spoken while a closed modal stays for its exit'(user) {
    await user.show('LingeringModal');
    await user.press('Tab', 'Open push button');
    await withTimersStopped(user, () => user.press('Return', 'New guest dialog', 'Name entry'));
    await user.expectPage(isPageInert, true);
    await user.press('Escape', 'Open push button');
  },

  async 'the modal recipe is spoken, and its field gets what is typed'(user) {
    await user.show('InviteModal');
    await user.press('Tab', 'Invite someone push button');
    // Orca may leave out a dialog's name that it has just said as the button's.
    await withTimersStopped(user, () => user.press('Return', 'dialog', 'Email entry'));
    await user.expectPage(isPageInert, true);
    await type(user, 'bob');
    await user.expectPage(focusedValue, 'bob');
    await user.press('Escape');
    await user.expectText(':focus', 'Invite someone');
  },

  async 'a menu speaks each item, and Enter chooses one'(user) {
    await user.show('EditMenu');
    await user.press('Tab', 'Edit');
    await user.press('Return', 'Cut');
    await user.press('Down', 'Copy');
    await user.press('Down', 'Paste as');
    await user.press('Right', 'Plain text');
    await user.press('Down', 'Quotation');
    await user.press('Return');
    await user.expectText('output', 'Quotation chosen');
  },

  async 'a select speaks its value and each option, and Enter chooses one'(user) {
    await user.show('TreeSelect');
    await user.press('Tab', 'Tree', 'Birch');
    await user.press('Return', 'Birch');
    await user.press('Down', 'Cedar');
    await user.press('Return');
    await user.expectText('output', 'Cedar chosen');
  },

  async 'a combobox speaks the active option, and Enter chooses it'(user) {
    await user.show('TreeCombobox');
    await user.press('Tab', 'Tree', 'combo box');
    await user.press('h', 'Ash');
    await user.press('Down', 'Beech');
    await user.press('Return');
    await user.expectPage(focusedValue, 'Beech');
  },

  async 'a virtual list speaks each row, also one that was not rendered'(user) {
    await user.show('PlantList');
    await user.expectPage(() => !!document.querySelector('[role=option]'), true);
    await user.press('Tab', 'Plants', 'Aster 1');
    await user.press('Down', 'Aster 2');
    await user.press('End', 'Juniper 1000');
    await user.expectText('[aria-selected=true]', 'Juniper 1000');
  },

  'a row is sorted to the last place by what is spoken': (user) => sortByEar(user, 'Tasks'),

  'a row is sorted to the last place in the recipe, whose rows make way': (user) =>
    sortByEar(user, 'SortableList'),
};
