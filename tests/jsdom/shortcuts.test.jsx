import { fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { Keyboard } from 'react-responders';
import { describe, expect, test } from 'vitest';
import { parseShortcut } from '../../src/services/keys/parse.ts';
import { heard, pretendNavigator, render, say } from './helpers.jsx';

const spell = ({ key, ...modifiers }) =>
  [...Object.keys(modifiers).filter((name) => modifiers[name]), key].join(' ');

const read = (text) =>
  parseShortcut(text, 'Test')
    .map((steps) => steps.map(spell).join(' then '))
    .join(' or ');

describe('reading', () => {
  test.each([
    ['Mod+K', 'ctrl k'],
    [' shift + CONTROL +k ', 'ctrl shift k'],
    ['K+Cmd', 'meta k'],
    ['Command+Option+Esc', 'alt meta escape'],
    ['Up', 'arrowup'],
    ['page down', 'pagedown'],
    ['Space', ' '],
    ['Ctrl++', 'ctrl +'],
    ['Ctrl + +', 'ctrl +'],
    ['+', '+'],
    ['Ctrl+-', 'ctrl -'],
    ['F12', 'f12'],
    ['Ö', 'ö'],
    ['CmdOrCtrl+K', 'ctrl k'],
    ['$mod+K', 'ctrl k'],
    ['Win+PgUp, Super+PgDn, Ins', 'meta pageup or meta pagedown or insert'],
    ['⌃⌥⇧⌘K', 'ctrl alt shift meta k'],
    ['⌘+↵', 'meta enter'],
    ['↑ ↓ ← →', 'arrowup then arrowdown then arrowleft then arrowright'],
    ['⏎, ⌫, ⌦, ⎋, ⇥', 'enter or backspace or delete or escape or tab'],
    ['⌘−', 'meta -'],
    ['⌘,', 'meta ,'],
    ['Ctrl+S, Meta+S', 'ctrl s or meta s'],
    ['Mod+,', 'ctrl ,'],
    ['Mod+,, ,', 'ctrl , or ,'],
    ['g i', 'g then i'],
    ['u p', 'u then p'],
    ['Ctrl+K Ctrl+S, F1', 'ctrl k then ctrl s or f1'],
    ['g page down', 'g then pagedown'],
  ])('%s', (text, wanted) => expect(read(text)).toBe(wanted));

  test.each([
    ['Ctlr+K', 'Did you mean "Ctrl+K"?'],
    ['Mod+Entr', 'Did you mean "Mod+Enter"?'],
    ['ctrl-k', 'Did you mean "ctrl+k"?'],
    ['Ctrl K', 'Did you mean "Ctrl+K"?'],
    ['Ctrl+', 'has no key'],
    ['Ctrl+Shift', 'has no key'],
    ['', 'has no key'],
    ['A+B', 'has two keys'],
    ['constructor', 'unknown key "constructor". Use one character'],
    ['Banana', 'unknown key "Banana". Use one character'],
    ['a,', 'has no key'],
    ['g Shift', 'has no key'],
    ['⌘', 'has no key'],
    ['⇪', 'unknown key'],
    ['F25', 'unknown key'],
  ])('%s throws', (text, message) => {
    expect(() => read(text)).toThrow(`the shortcut "${text}"`);
    expect(() => read(text)).toThrow(message);
  });

  test('Mod is Cmd on Apple devices', () => {
    pretendNavigator({ platform: 'MacIntel' });
    expect(read('Mod+K')).toBe('meta k');
  });

  test('case, order and spacing never matter', () => {
    const words = fc
      .tuple(
        fc.subarray(['ctrl', 'alt', 'shift', 'meta']),
        fc.constantFrom('k', '7', '+', '/', 'enter', 'arrowup', 'f5'),
      )
      .map(([modifiers, key]) => [...modifiers, key]);
    const typed = words.chain((all) =>
      fc.tuple(
        fc.constant(all),
        fc.shuffledSubarray(all, { minLength: all.length }),
        fc.constantFrom('+', ' + ', '+ '),
      ),
    );
    fc.assert(
      fc.property(
        typed.chain(([all, order, joint]) =>
          fc.tuple(fc.constant(all), fc.mixedCase(fc.constant(order.join(joint)))),
        ),
        ([all, text]) => read(text) === all.join(' '),
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  test('any text is read, or refused by name', () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        try {
          return parseShortcut(text, 'Test').every((steps) => steps.every(({ key }) => key));
        } catch (error) {
          return error.message.startsWith(`Test: the shortcut "${text}" `);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('matching', () => {
  const [ctrl, alt, shift, meta] = ['ctrlKey', 'altKey', 'shiftKey', 'metaKey'].map((name) => ({
    [name]: true,
  }));
  const altGr = { ...ctrl, ...alt, modifierAltGraph: true };
  const fire = (platform, shortcut, event, Tag = 'button') => {
    pretendNavigator({ platform });
    render(
      <Keyboard shortcuts={{ [shortcut]: say('fired') }}>
        <Tag data-testid="a" />
      </Keyboard>,
    );
    fireEvent.keyDown(screen.getByTestId('a'), event);
    return heard().length === 1;
  };

  test.each([
    ['US', 'Ctrl+K', { key: 'k', code: 'KeyK', ...ctrl }, true],
    ['US with Caps Lock', 'K', { key: 'K', code: 'KeyK' }, true],
    ['US', 'Ctrl+K', { key: 'K', code: 'KeyK', ...ctrl, ...shift }, false],
    ['US', '?', { key: '?', code: 'Slash', ...shift }, true],
    ['US', '/', { key: '?', code: 'Slash', ...shift }, false],
    ['US', 'Shift+/', { key: '?', code: 'Slash', ...shift }, true],
    ['US', 'Shift+1', { key: '!', code: 'Digit1', ...shift }, true],
    ['US', 'Ctrl++', { key: '+', code: 'Equal', ...ctrl, ...shift }, true],
    ['US', 'Space', { key: ' ', code: 'Space', ...shift }, false],
    ['US', 'Ctrl+Alt+Q', { key: 'q', code: 'KeyQ', ...ctrl, ...alt }, true],
    ['German', 'Ctrl+Z', { key: 'z', code: 'KeyY', ...ctrl }, true],
    ['German', 'Ctrl+Y', { key: 'z', code: 'KeyY', ...ctrl }, false],
    ['German', '/', { key: '/', code: 'Digit7', ...shift }, true],
    ['German', ';', { key: 'ö', code: 'Semicolon' }, false],
    ['German AltGr', '@', { key: '@', code: 'KeyQ', ...altGr }, true],
    ['German AltGr', 'Ctrl+Alt+Q', { key: '@', code: 'KeyQ', ...altGr }, false],
    ['German AltGr, unflagged', 'Ctrl+Alt+E', { key: '€', code: 'KeyE', ...ctrl, ...alt }, false],
    ['French', 'Ctrl+A', { key: 'a', code: 'KeyQ', ...ctrl }, true],
    ['French', 'Ctrl+1', { key: '1', code: 'Digit1', ...ctrl, ...shift }, true],
    ['French', 'Ctrl+M', { key: ',', code: 'KeyM', ...ctrl }, false],
    ['Russian', 'Ctrl+K', { key: 'л', code: 'KeyK', ...ctrl }, true],
    ['Russian', 'Ctrl+[', { key: 'х', code: 'BracketLeft', ...ctrl }, true],
    ['Russian', 'Л', { key: 'л', code: 'KeyK' }, true],
    ['Arabic', 'Ctrl+B', { key: 'لا', code: 'KeyB', ...ctrl }, true],
    ['Arabic', 'Ctrl+N', { key: 'لا', code: 'KeyB', ...ctrl }, false],
    ['composing', 'Enter', { key: 'Enter', isComposing: true }, false],
    ['composing in Safari', 'Enter', { key: 'Enter', keyCode: 229 }, false],
  ])('%s: %s against %o is %s', (_, shortcut, event, wanted) =>
    expect(fire('Win32', shortcut, event)).toBe(wanted),
  );

  test.each([
    ['Mod+K', { key: 'k', code: 'KeyK', ...meta }, true],
    ['Mod+K', { key: 'k', code: 'KeyK', ...ctrl }, false],
    ['Option+K', { key: '˚', code: 'KeyK', ...alt }, true],
    ['Option+E', { key: 'Dead', code: 'KeyE', ...alt }, true],
    ['Option+A', { key: 'æ', code: 'KeyQ', keyCode: 65, ...alt }, true],
    ['@', { key: '@', code: 'KeyL', ...alt }, true],
  ])('macOS: %s against %o is %s', (shortcut, event, wanted) =>
    expect(fire('MacIntel', shortcut, event)).toBe(wanted),
  );

  test.each([
    ['Win32', 'textarea', 'Enter', { key: 'Enter' }, false],
    ['Win32', 'textarea', 'Mod+Enter', { key: 'Enter', ...ctrl }, true],
    ['Win32', 'input', 'Enter', { key: 'Enter' }, true],
    ['Win32', 'input', 'Ctrl+Left', { key: 'ArrowLeft', ...ctrl }, false],
    ['Win32', 'input', '@', { key: '@', code: 'KeyQ', ...altGr }, false],
    ['Win32', 'input', 'Alt+K', { key: 'k', code: 'KeyK', ...alt }, true],
    ['MacIntel', 'input', 'Alt+K', { key: '˚', code: 'KeyK', ...alt }, false],
  ])('%s, in a %s: %s', (platform, tag, shortcut, event, wanted) =>
    expect(fire(platform, shortcut, event, tag)).toBe(wanted),
  );
});
