import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo } from 'react';
import { QCompleter, QLineEdit, Qt } from 'react-qwidgets';
import { selectOf } from '../catalogue/enums';

interface Args {
  completionMode: QCompleter.CompletionMode;
  filterMode: Qt.MatchFlags;
}

function CityField({ completionMode, filterMode }: Args) {
  const completer = useMemo(() => {
    const created = new QCompleter(['Lagos', 'Lima', 'Lisbon', 'Ljubljana', 'Osaka', 'Oslo']);
    created.setCaseSensitivity(Qt.CaseInsensitive);
    created.setCompletionMode(completionMode);
    created.setFilterMode(filterMode);
    return created;
  }, [completionMode, filterMode]);
  return <QLineEdit aria-label="City" placeholderText="Type L or O" completer={completer} />;
}

export default {
  title: 'Inputs/QCompleter',
  component: CityField,
  args: { completionMode: QCompleter.PopupCompletion, filterMode: Qt.MatchStartsWith },
  argTypes: {
    completionMode: selectOf({
      owner: 'QCompleter',
      members: ['PopupCompletion', 'UnfilteredPopupCompletion', 'InlineCompletion'],
    }),
    filterMode: selectOf({
      owner: 'Qt',
      members: ['MatchStartsWith', 'MatchContains', 'MatchEndsWith'],
    }),
  },
} satisfies Meta<Args>;

export const Popup: StoryObj<Args> = {};

export const Inline: StoryObj<Args> = { args: { completionMode: QCompleter.InlineCompletion } };
