// Runs in the page: one part of the Git kit, with a large input.
import { javascript } from '@codemirror/lang-javascript';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { QTreeView } from 'react-qwidgets';
import { CommitGraphDelegate, CommitLogModel, DiffView, PathTreeModel } from 'react-qwidgets/git';
import { sampleHistory } from '../../../stories/git/sampleHistory';
import { largePatch } from '../../../stories/git/samplePatches';
import { frame, settle } from '../support/frames.js';

const style = { width: 800, height: 600 };
const root = createRoot(document.getElementById('root'));
const show = (element) => flushSync(() => root.render(element));
const view = createRef();
const scrollers = () => [...document.querySelectorAll('.cm-scroller')];

function diff(count, props) {
  const patch = largePatch(count);
  const without = patch.replace(/@@ -21,[^@]*@@[^@]*/, '');
  const element = (text) => <DiffView patch={text} onStage={() => {}} style={style} {...props} />;
  return {
    open: () => show(element(patch)),
    update: () => show(element(without)),
    scrollBy: (pixels) => (scrollers().at(-1).scrollTop += pixels),
    texts: { first: 'value1 ', last: `value${2 * count - 12} ` },
  };
}

function tree(open, update, texts, props) {
  let model;
  return {
    open: () =>
      show(
        <QTreeView
          ref={view}
          model={(model = open())}
          uniformRowHeights
          style={style}
          {...props}
        />,
      ),
    update: () => update(model),
    forget: () => (model = undefined),
    scrollBy(pixels) {
      const bar = view.current.verticalScrollBar();
      bar.setValue(bar.value() + pixels / 20);
    },
    texts,
  };
}

const SCENES = {
  unified: (count) => diff(count),
  syntax: (count) => diff(count, { language: () => javascript() }),
  sideBySide: (count) => diff(count, { sideBySide: true }),
  wrapped: (count) => diff(count, { sideBySide: true, wrap: true }),
  graph(count) {
    // As from a server: strings that were put together here would be flattened while the clock runs.
    const [commits, page] = JSON.parse(
      JSON.stringify([sampleHistory(0, count), sampleHistory(count, 5000)]),
    );
    page.push({ ...page.pop(), subject: 'The oldest' });
    return tree(
      () => new CommitLogModel(commits),
      (model) => model.appendCommits(page),
      { first: 'origin/main', last: 'The oldest' },
      { itemDelegate: new CommitGraphDelegate(), rootIsDecorated: false },
    );
  },
  paths(count) {
    const paths = Array.from(
      { length: count },
      (_, n) => `src/part${Math.floor(n / 1000)}/folder${Math.floor(n / 20)}/file${n}.ts`,
    );
    return tree(
      () => new PathTreeModel(paths, { compactFolders: true }),
      (model) => model.setFiles(paths.toSpliced(5, 1)),
      { first: 'file0.ts', last: `file${count - 1}.ts` },
      { defaultExpandedLevels: Infinity },
    );
  },
};

let scene;

window.bench = {
  settle,
  prepare: (name, count) => void (scene = SCENES[name](count)),
  async act(action) {
    if (action === 'end') scene.scrollBy(1e9);
    else scene[action]();
    await settle();
  },
  async close() {
    root.unmount();
    scene.forget?.();
    await settle();
  },
  async scroll(frames, step) {
    for (let n = 0; n < frames; n++) {
      scene.scrollBy(step);
      await frame();
    }
  },
  is: { showing: (which) => document.body.textContent.includes(scene.texts[which]) },
};
