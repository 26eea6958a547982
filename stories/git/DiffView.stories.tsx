import { javascript } from '@codemirror/lang-javascript';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { applyPatch } from 'diff';
import { useState } from 'react';
import { DiffView } from 'react-qwidgets/git';
import { largePatch, logoUrl, MANY_KINDS, NEW_TEXT, OLD_TEXT, patchBetween } from './samplePatches';

export default { title: 'Git kit/Diff view', tags: ['!autodocs'] } satisfies Meta;

const language = (path: string) =>
  /\.[jt]s$/.test(path) ? javascript({ typescript: true }) : null;

/** Hunks and lines move between the two views. A real application gives the patches to `git apply`. */
export const Staging: StoryObj = {
  render: function Render() {
    const [index, setIndex] = useState(OLD_TEXT);
    const [workingTree, setWorkingTree] = useState(NEW_TEXT);
    const applyToIndex = (patch: string): void => setIndex(applyPatch(index, patch) || index);
    return (
      <div style={{ display: 'grid', gap: 8 }}>
        <DiffView
          patch={patchBetween(index, workingTree)}
          onStage={applyToIndex}
          onDiscard={(patch) => setWorkingTree(applyPatch(workingTree, patch) || workingTree)}
          loadText={() => workingTree}
          language={language}
          style={{ width: '100%', height: 440 }}
        />
        <DiffView
          accessibleName="Staged diff"
          title="Staged"
          placeholderText="Nothing is staged."
          patch={patchBetween(OLD_TEXT, index)}
          onUnstage={applyToIndex}
          loadText={() => index}
          language={language}
          style={{ width: '100%', height: 240 }}
        />
      </div>
    );
  },
};

/** A sheet gives the colours. Those that it leaves out suit a dark background as they are. */
export const SideBySide: StoryObj = {
  render: () => (
    <DiffView
      patch={patchBetween(OLD_TEXT, NEW_TEXT)}
      defaultSideBySide
      defaultWrap
      loadText={() => NEW_TEXT}
      language={language}
      styleSheet={`
        QWidget { background: #1e2228; color: #dde3ea }
        DiffView { qproperty-keywordColor: #ff8f7a; qproperty-commentColor: #adb3be; qproperty-lineNumberColor: #adb3be }`}
      style={{ width: '100%', height: 440 }}
    />
  ),
};

/** A rename, line endings, a mode, an image and a conflict. */
export const ManyKinds: StoryObj = {
  render: () => (
    <DiffView
      patch={MANY_KINDS}
      imageUrl={(_, side) => logoUrl(side)}
      style={{ width: '100%', height: 720 }}
    />
  ),
};

export const HundredThousandLines: StoryObj = {
  render: function Render() {
    const [patch] = useState(() => largePatch(100_000));
    return <DiffView patch={patch} language={language} style={{ width: '100%', height: 440 }} />;
  },
};
