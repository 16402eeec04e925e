// Optional props accept `undefined` under `exactOptionalPropertyTypes`, and `emit` takes one of several names.
import type { JSXElementConstructor } from 'react';
import * as library from 'react-responders';
import { createResponder, type ResponderEvent } from 'react-responders';

type Library = typeof library;

/** The optional props of a component that do not accept `undefined`. */
type Refusing<Props> = {
  [Name in keyof Props]-?: object extends Pick<Props, Name>
    ? { [Same in Name]: undefined } extends Pick<Props, Name>
      ? never
      : Name
    : never;
}[keyof Props];

type AllRefusing = {
  [Name in keyof Library]: Name extends Capitalize<Name>
    ? Library[Name] extends JSXElementConstructor<infer Props>
      ? Refusing<Props>
      : never
    : never;
}[keyof Library];

export const none: [AllRefusing] extends [never] ? true : AllRefusing = true;
export const canFail: Refusing<{ strict?: boolean }> = 'strict';

declare const maybe: (() => void) | undefined;
export const button = <library.Press onPress={maybe} hitSlop={{ top: undefined }} />;

interface StepProps {
  onStart?: (event: ResponderEvent<'start'>) => void;
  onMove?: (event: ResponderEvent<'move'> & { steps: number }) => void;
}

createResponder<StepProps, boolean>({
  displayName: 'Step',
  on: {
    keydown(event, context, target) {
      const data = context.describe(event, target);
      context.emit(context.state ? 'onMove' : 'onStart', { ...data, steps: 1 });
      // @ts-expect-error -- `onMove` needs the steps
      context.emit(context.state ? 'onMove' : 'onStart', data);
    },
  },
});
