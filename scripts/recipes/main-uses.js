// What a reader would try first in each pasted recipe, by its story's id.
const TINT = 'rgb(236, 234, 253)';

export const MAIN_USES = {
  async 'recipes--button'(user) {
    await user.press('Tab');
    await user.seesStyle(':focus', 'outline-style', 'solid');
    await user.click('Save');
    await user.reads('Saved by mouse');
  },
  async 'recipes--modal'(user) {
    await user.click('Invite someone');
    await user.seesStyle('.backdrop', 'position', 'fixed');
    await user.click('Cancel');
    await user.seesNo('.backdrop');
  },
  async 'recipes--form'(user) {
    await user.click('Edit the group');
    await user.sees('input:focus');
    await user.press('a Escape');
    await user.click('Discard');
    await user.seesNo('.backdrop');
  },
  async 'recipes--toasts'(user) {
    await user.click('Archive');
    await user.seesStyle('.toasts', 'position', 'fixed');
    await user.click('Undo');
    await user.reads('0 archived');
    await user.seesNo('.toasts-item');
  },
  async 'recipes--menu'(user) {
    await user.click('Edit');
    await user.click('Paste as');
    await user.click('Quotation');
    await user.reads('Quotation chosen');
  },
  async 'recipes--context-menu'(user) {
    await user.click('.photo', { button: 'right' });
    await user.click('Print');
    await user.reads('Print the photo at dawn');
  },
  async 'recipes--select'(user) {
    await user.click('[role=combobox]');
    await user.click('Ash');
    await user.reads('Ash chosen');
  },
  async 'recipes--combobox'(user) {
    await user.press('Tab h o');
    await user.seesStyle('[data-highlighted]', 'background-color', TINT);
    await user.press('Enter');
    await user.sees('input[value=Holly]');
  },
  async 'recipes--tooltips'(user) {
    await user.hover('Print');
    await user.reads('Leaves out the pictures');
    await user.press('Escape');
    await user.seesNo('[role=tooltip]');
  },
  async 'recipes--hover-card'(user) {
    await user.hover('.hover-card-term');
    await user.click('Save route');
    await user.sees('[aria-pressed=true]');
  },
  async 'recipes--toolbar'(user) {
    await user.press('Tab ArrowRight Enter');
    await user.seesStyle('textarea', 'font-style', 'italic');
  },
  async 'recipes--tabs'(user) {
    await user.press('Tab ArrowRight');
    await user.reads('Dry until the evening');
  },
  async 'recipes--split-pane'(user) {
    await user.drag('Stops', [128, 0]);
    await user.sees('[aria-valuenow="60"]');
  },
  async 'recipes--emoji'(user) {
    await user.press('Tab ArrowDown Enter');
    await user.reads('Bee picked');
  },
  async 'recipes--gallery'(user) {
    await user.drag('Photo 1', 'Photo 3');
    await user.reads('3 selected');
  },
  async 'recipes--palette'(user) {
    await user.click('Commands');
    await user.sees('input:focus');
    await user.press('r e n Enter');
    await user.reads('Ran “Rename”');
    await user.seesNo('.backdrop');
  },
  async 'recipes--help'(user) {
    await user.click('Shortcuts');
    await user.reads('Go to the inbox');
    await user.click('Close');
    await user.seesNo('.backdrop');
  },
  async 'recipes--virtual-list'(user) {
    await user.click('Aster 2');
    await user.press('End');
    await user.sees('[data-index="9999"]:focus');
    await user.seesNo('[data-index="0"]');
  },
  async 'recipes--table'(user) {
    await user.press('Tab ArrowDown ArrowRight x Enter');
    await user.reads('Saved “x” for Bed 1');
  },
  async 'recipes--order'(user) {
    await user.click('td span');
    await user.sees('td input:focus');
    await user.press('7 Escape');
    await user.reads('7');
  },
  async 'recipes--tree'(user) {
    await user.click('Map');
    await user.reads('Map selected');
    await user.click('.tree-twisty');
    await user.seesNo('[aria-level="2"]');
  },
  async 'recipes--calendar'(user) {
    await user.click('Next month');
    await user.click('[value="12"]');
    await user.sees('[value="12"][aria-current=true]');
  },
  async 'recipes--sortable'(user) {
    await user.drag('Move Harbour', 'Move Seal rocks');
    await user.sees('li:nth-child(3) [aria-label="Move Harbour"]');
  },
  async 'recipes--folders'(user) {
    await user.drag('Ideas', 'Garden');
    await user.reads('Ideas is in Garden');
  },
  async 'recipes--files'(user) {
    await user.page.$('input').then((input) => input.uploadFile('docs/images/board.png'));
    await user.reads('board.png');
  },
  async 'recipes--sheet'(user) {
    await user.click('Find a walk');
    await user.click('Next');
    await user.sees('[aria-label="2 of 3"][aria-hidden=false]');
    await user.drag('.sheet-handle', [0, 300]);
    await user.seesNo('.backdrop');
  },
  async 'recipes--viewer'(user) {
    await user.click('Zoom in');
    await user.reads('125%');
    await user.seesStyle('.viewer-frame', 'overflow-x', 'hidden');
  },
  async 'recipes--list'(user) {
    await user.drag('li', [-150, 0]);
    await user.reads('29 messages');
  },
  async 'recipes--volume'(user) {
    await user.drag('.slider-thumb', '.slider-track');
    await user.reads('50%');
  },
  async 'recipes--dragging'(user) {
    await user.drag('h2', [60, 40]);
    await user.seesStyle('article', 'translate', '60px 40px');
  },
  async 'recipes--header'(user) {
    await user.hover('section');
    await user.page.mouse.wheel({ deltaY: 200 });
    await user.seesStyle('h2', 'translate', '0px -100%');
  },
  async 'recipes--observer'(user) {
    await user.hover('article');
    await user.reads('19 km');
  },
  async 'recipes--board'(user) {
    await user.drag('.note', [50, 20]);
    await user.reads('Note 0 is at 60, 30');
  },
  async 'recipes--custom'(user) {
    await user.press('Tab Enter Enter');
    await user.reads('-2');
  },
  async 'task-board--app'(user) {
    await user.drag('.task-face', '.column:last-child h2');
    await user.press('n');
    await user.sees('[role=dialog] input:focus');
    await user.press('x y z Enter');
    await user.seesNo('.backdrop');
    await user.reads('xyz');
  },
  async 'file-manager--app'(user) {
    await user.click('[role=row]');
    await user.sees('[role=row][aria-selected=true]');
    await user.click('Settings');
    await user.click('Cancel');
    await user.seesNo('.backdrop');
  },
};
