import type {
  Context,
  Exclusions,
  FindResponders,
  ResponderEvent,
  ResponderProps,
} from '../../runtime/index.js';

/** What `onEdit` gets. */
export interface EditEvent extends ResponderEvent<'edit'> {
  /** The input, text area, select or editor that changed. With `rows`, one that came, went or moved. */
  field: Element;
}

export interface FormScopeProps extends ResponderProps {
  /** Some field differs from its baseline, or none does any more. */
  onDirtyChange?: ((dirty: boolean) => void) | undefined;
  /** The user changed a field's value. */
  onEdit?: ((event: EditEvent) => void) | undefined;
  /** Change it after saving. The baseline becomes the values at the last `submit`, or else the present ones. */
  baselineKey?: unknown;
  /**
   * While it is dirty, the browser asks before the page is left.
   * @default false
   */
  warnOnUnload?: boolean | undefined;
  /**
   * For a scope around repeated rows. Adding, removing or reordering its fields is an edit too.
   * @default false
   */
  rows?: boolean | undefined;
  /** Refs and CSS selectors for fields that do not count, such as a filter. */
  exclude?: Exclusions | undefined;
}

/** Something that the user has changed: a field, or the list of a scope's rows. Nothing else is ever recorded. */
interface Comparison {
  baseline: string;
  /** Its last known value, which stays when it unmounts. */
  value: string;
  /** The value that the user last gave it. If code brings that back, it is no late data. */
  entered?: string | undefined;
  /** Its value at the last submit, and whether the user has changed it since. */
  submitted?: string | undefined;
  isEditedSinceSubmit: boolean;
  /** Its baseline before the last save, to which the reset after that save may put it back. */
  baselineBeforeSave?: string | undefined;
}

export interface FieldIdentity {
  name: string;
  /** Its place among the scope's fields of that name, and their number. */
  place: number;
  count: number;
}

export interface EditedField extends Comparison {
  kind: 'field';
  identity: FieldIdentity;
  /** For radios or hidden inputs that share a name, it is one of them. */
  element: WeakRef<Element>;
  root: WeakRef<Node>;
  /** Whether its element got another name and kept the value, as a numbered row does when it moves. */
  hasMoved?: boolean;
  /** The value that React had put back when the field unmounted. Until that shows, no other is believed. */
  awaited?: string | undefined;
  isExcluded?: boolean;
}

export interface EditedRows extends Comparison {
  kind: 'rows';
  /** The scope that has `rows`, and its list's name, by which the list is known if that scope remounts. */
  scope: WeakRef<FormContext>;
  name: string;
}

export type Edited = EditedField | EditedRows;

export interface ListedField {
  value: string;
  /** The scopes that exclude it, of those that compare the list. */
  excludedIn: FormContext[];
}

/** The fields of a scope with `rows`, in order, with the values that they last had. */
export interface RowList {
  fields: Map<Element, ListedField>;
  /** The names of its fields without their numbers. */
  name: string;
  /** The scope itself and those around it, innermost first. */
  readonly scopes: FormContext[];
  /** The number of the last action before it mounted. Only later ones can change it. */
  readonly mountedAfter: number;
}

export interface FormState {
  readonly edited: Set<Edited>;
  /** Those of `edited` that differ from their baselines. */
  readonly differing: Set<Edited>;
  readonly byElement: WeakMap<Element, EditedField>;
  readonly byName: Map<string, Set<EditedField>>;
  readonly byRows: WeakMap<FormContext, EditedRows>;
  readonly isInside: WeakMap<Element, boolean>;
  /** The enabled scopes with `rows` that are in this one, itself included. */
  readonly rowScopes: Set<FormContext>;
  rows?: RowList | undefined;
  /** The number of the user's last action in it, and the time until which rows may still answer that. */
  lastAction?: { number: number; answersUntil: number };
  baselineKey: unknown;
  isDirty: boolean;
  /** Whether a form in it was submitted since `baselineKey` last changed. */
  hasSubmitted: boolean;
  stopWarning?: (() => void) | undefined;
  stopWatchingHidden?: (() => void) | undefined;
}

export type FormContext = Context<FormScopeProps, FormState>;
export type FindForms = FindResponders<FormScopeProps, FormState>;
