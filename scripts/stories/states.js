const DIALOG = '[role=dialog]';
const LISTBOX = '[role=listbox]';
const MENU = '[role=menu]';
const TOOLTIP = '[role=tooltip]';
const SUBMENU = '[role=menu] ~ [role=menu]';

/** Saving a card focuses it, at either width. */
const TO_A_CARD = '/ g a t e Enter x Enter';

/** A story's further states: the keys that lead to each, and a selector for what then shows. */
export const STATES = {
  'task-board--app': {
    tooltip: ['Tab', TOOLTIP],
    menu: [`${TO_A_CARD} ContextMenu`, MENU],
    lifted: [`${TO_A_CARD} Space ArrowDown`, '.task:nth-child(3) [data-dragging]'],
    editor: ['n Enter', '[aria-invalid=true]'],
    asking: ['n a Escape', '[role=alertdialog]'],
    palette: ['/', DIALOG],
    help: [`${TO_A_CARD} ?`, DIALOG],
  },
  'file-manager--app': {
    search: ['Tab a', LISTBOX],
    settings: ['Tab Tab End Enter', `${DIALOG} form`],
    help: ['F1', DIALOG],
  },
  'recipes--modal': { open: ['Tab Enter Tab Enter', MENU] },
  'recipes--form': { asking: ['Tab Enter a Escape', '[role=alertdialog]'] },
  'recipes--toasts': {
    shown: ['Tab Enter F8', '.toasts-item:focus'],
    modal: ['Tab Tab Enter Enter F8', '.toasts-item:focus'],
  },
  'recipes--split-pane': { collapsed: ['Tab Enter', '[aria-valuenow="0"]'] },
  'recipes--gallery': { selected: ['Tab ArrowRight', '[aria-selected=true]'] },
  'recipes--menu': { open: ['Tab Enter p ArrowRight End ArrowRight', SUBMENU] },
  'recipes--context-menu': { open: ['Tab ContextMenu', MENU] },
  'recipes--select': { open: ['Tab Enter', LISTBOX] },
  'recipes--combobox': { open: ['Tab a', '[data-highlighted]'] },
  'recipes--tooltips': { open: ['Tab', TOOLTIP] },
  'recipes--hover-card': { open: ['Tab Enter', '.hover-card'] },
  'recipes--toolbar': { open: ['Tab Enter ArrowRight', TOOLTIP] },
  'recipes--emoji': { picked: ['Tab ArrowDown Enter ArrowRight', '[aria-selected=true]'] },
  'recipes--palette': { open: ['Tab Enter', DIALOG], empty: ['Tab Enter q', `${DIALOG} output`] },
  'recipes--help': { open: ['Tab ?', DIALOG] },
  'recipes--virtual-list': { end: ['Tab End', '[data-index="9999"]:focus'] },
  'recipes--table': { editing: ['Tab ArrowDown ArrowRight Enter', 'td input:focus'] },
  'recipes--tree': { open: ['Tab ArrowUp ArrowRight', '[aria-expanded=true]:focus'] },
  'recipes--sortable': { lifted: ['Tab Space ArrowDown', 'li + [data-dragging]'] },
  'recipes--sheet': {
    open: ['Tab Enter', DIALOG],
    full: ['Tab Enter Enter', '[aria-label=Collapse]'],
  },
  'recipes--viewer': { zoomed: ['Tab + + +', '[data-zoomed=true]'] },
  'responders-dismiss--playground': { open: ['Tab Enter', '.pad'] },
  'responders-focusscope--playground': { open: ['Tab Enter', '.card'] },
  'responders-modalscope--playground': { open: ['Tab Enter', DIALOG] },
};
