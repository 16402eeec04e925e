// Forms, editors and toasts.
import { EditorContent, useEditor } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { useForm } from 'react-hook-form';
import { Keyboard } from 'react-responders';
import { toast, Toaster } from 'sonner';
import { centre, expect, expectLog, keys, mouse, render, say, test } from '../browser/kit.jsx';
import { expectTabs, Hotkeys } from '../browser/scenes.jsx';
import { expectShown, MODALS, query } from './ours.js';

function Editor() {
  return <EditorContent editor={useEditor({ extensions: [StarterKit], content: '<p>Text</p>' })} />;
}

async function enterEditor() {
  await expectShown('.tiptap p', true);
  await mouse.tap(...centre(query('.tiptap p')));
}

function Form() {
  const { register, formState } = useForm({ mode: 'onBlur' });
  return ['a', 'b'].map((name) => (
    <div key={name}>
      <input id={name} {...register(name, { required: true })} />
      {formState.errors[name] && <p role="alert">Required</p>}
    </div>
  ));
}

test('Tiptap: Ctrl+B makes text bold and is no hotkey, and a key that it does not use is one', async () => {
  await render(
    <Hotkeys shortcuts={{ 'Ctrl+B': say('sidebar'), F2: say('rename') }}>
      <Editor />
    </Hotkeys>,
  );
  await enterEditor();
  await keys.press('Control+a', 'Control+b', 'F2');
  await expectShown('.tiptap strong', true);
  await expectLog('rename');
});

test('Tiptap: with inFields, Ctrl+Enter sends and breaks no line', async () => {
  await render(
    <Keyboard inFields shortcuts={{ 'Ctrl+Enter': say('send') }}>
      <div>
        <Editor />
      </div>
    </Keyboard>,
  );
  await enterEditor();
  await keys.press('Control+Enter');
  await expectLog('send');
  await expectShown('.tiptap br', false);
});

for (const [form, modal] of Object.entries(MODALS)) {
  test(`Tiptap: Escape closes our modal of ${form}`, async () => {
    await render(modal(<Editor />));
    await enterEditor();
    await keys.press('Escape');
    await expectLog('close');
  });

  test(`react-hook-form: Tab passes fields that validate on blur, in our modal of ${form}`, async () => {
    await render(modal(<Form />));
    await expectTabs('Tab', 'a', 'b', 'first');
    await expect(() => document.querySelectorAll('[role=alert]').length, 2);
  });

  test(`sonner: a toast's Undo works over our modal of ${form}`, async () => {
    await render(
      <>
        <main>
          <p>Page</p>
          <Toaster />
        </main>
        {modal()}
      </>,
    );
    toast('Deleted', { action: { label: 'Undo', onClick: say('undo') } });
    await expectShown('[data-mounted=true] button', true);
    await mouse.tap(...centre(query('[data-mounted=true] button')));
    await expectLog('undo');
  });
}
