// Press, Hover and Focus each have a second form, Pressable. A case that takes them and `test` from here
// is played with both. Each case has a page of its own, so its name can choose the form.
import * as library from 'react-responders';
import { test as testOnce } from './kit.jsx';

const SUFFIX = ', as Pressable';

export const isPressable = !!new URLSearchParams(location.search).get('case')?.endsWith(SUFFIX);

const WithPressDefaults = (props) => (
  <library.Pressable preventDefault skipControls={false} {...props} />
);

export const Press = isPressable ? WithPressDefaults : library.Press;
export const Hover = isPressable ? library.Pressable : library.Hover;
export const Focus = isPressable ? library.Pressable : library.Focus;

export function test(name, ...rest) {
  testOnce(name, ...rest);
  testOnce(name + SUFFIX, ...rest);
}

export function testEach(devices, name, run, needs = []) {
  for (const device of devices)
    test(`${name} (${device.name})`, [device.name, ...needs], () => run(device));
}
