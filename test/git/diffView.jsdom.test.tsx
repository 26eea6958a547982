// @vitest-environment jsdom
import { act, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import { DiffView } from 'react-qwidgets/git';
import { expect, test, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test.each([false, true])(
  "an application's tests can stage lines, with sideBySide %s",
  async (sideBySide) => {
    const error = vi.spyOn(console, 'error');
    const [onStage, ref] = [vi.fn(), createRef()];
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const patch = '--- a/f\n+++ b/f\n@@ -1 +1,3 @@\n a\n+b\n+c\n';
    const settle = (work) =>
      act(async () => void (work(), await new Promise((done) => setTimeout(done, 50))));
    await settle(() => root.render(<DiffView {...{ ref, patch, onStage, sideBySide }} />));
    await settle(() => ref.current.nextHunk());
    const buttons = [...container.querySelectorAll<HTMLElement>('button,[role=button]')];
    await settle(() => buttons.find((each) => each.textContent === 'Stage lines').click());
    expect(onStage.mock.lastCall[0]).toContain('@@ -1 +1,2 @@\n a\n+b\n');
    expect(error.mock.calls).toEqual([]);
    act(() => root.unmount());
  },
);
