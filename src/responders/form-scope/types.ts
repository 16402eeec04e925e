import type {
  Context,
  Exclusions,
  FindResponders,
  ResponderEvent,
  ResponderProps,
} from '../../runtime/index.js';

/** What `onEdit` gets. */
export interface EditEvent extends ResponderEvent<'edit'> {
  /** The input, text area, select or editor that changed. */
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
  /** Refs and CSS selectors for fields that do not count, such as a filter. */
  exclude?: Exclusions | undefined;
}

/** A field that the user has changed. No other field is ever recorded. */
export interface EditedField {
  /** For radios or hidden inputs that share a name, it is one of them. */
  field: Element;
  baseline: string;
  /** Its last known value, which stays when it unmounts. */
  value: string;
  /** Its value at the last submit, and whether the user has changed it since. */
  submitted?: string | undefined;
  isEditedSinceSubmit: boolean;
  stopWatching?: (() => void) | undefined;
}

export interface FormState {
  readonly edited: Set<EditedField>;
  baselineKey: unknown;
  isDirty: boolean;
  /** Whether a form in it was submitted since `baselineKey` last changed. */
  hasSubmitted: boolean;
  stopWarning?: (() => void) | undefined;
}

export type FormContext = Context<FormScopeProps, FormState>;
export type FindForms = FindResponders<FormScopeProps, FormState>;
