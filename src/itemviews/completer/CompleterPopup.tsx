import { useEffect, useLayoutEffect, useMemo, useReducer, useState, type ReactNode } from 'react';
import type { Signal } from '../../core/Signal';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { useDeferred } from '../../widgets/base/Deferred';
import { useLatest } from '../../widgets/base/hooks';
import type { CompleterHost } from '../../widgets/inputs/lineEditProps';
import { ComboRows } from '../combo/ComboRows';
import { POPUP_CODE } from '../combo/popupCode';
import { changeSignals } from '../hooks/useModelValue';
import { useSignal } from '../hooks/useSignal';
import type { CompletionModel } from './CompletionModel';

/** What the popup needs of its `QCompleter`, whose module imports this one. */
export interface Completions {
  readonly completer: {
    readonly activated: Signal<[text: string, index: QModelIndex]>;
    readonly highlighted: Signal<[text: string, index: QModelIndex]>;
    model(): QAbstractItemModel | null;
    completionPrefix(): string;
    setCompletionPrefix(prefix: string): void;
    currentRow(): number;
    setCurrentRow(row: number): boolean;
    pathFromIndex(index: QModelIndex): string;
    maxVisibleItems(): number;
    wrapAround(): boolean;
  };
  readonly requested: Signal;
  isInline(): boolean;
  isUnfiltered(): boolean;
  /** The completions of the prefix. It may reset that model, so it is not for a render. */
  found(): CompletionModel;
}

interface Offer {
  readonly model: CompletionModel;
  readonly highlighted: number;
}

interface CompleterPopupProps {
  host: CompleterHost;
  completions: Completions;
}

/** Tells screen readers that the line edit completes. A combo box's line edit has its role already. */
function useCompleterAria(input: CompleterHost['inputRef'], isInline: boolean, isOpen: boolean) {
  useEffect(() => {
    const element = input.current!;
    const wanted: Record<string, string> = { 'aria-autocomplete': isInline ? 'inline' : 'list' };
    if (!isInline && (isOpen || !element.hasAttribute('role')))
      Object.assign(wanted, { role: 'combobox', 'aria-expanded': `${isOpen}` });
    const before = Object.keys(wanted).map((name) => [name, element.getAttribute(name)] as const);
    for (const [name, value] of Object.entries(wanted)) element.setAttribute(name, value);
    return () => {
      for (const [name, value] of before) {
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value);
      }
    };
  }, [input, isInline, isOpen]);
}

/** Completes the text of one line edit, in place or from a popup. */
export function CompleterPopup({ host, completions }: CompleterPopupProps): ReactNode {
  const { lineEdit, inputRef } = host;
  const { completer } = completions;
  // It stays while nothing matches, for a model whose items arrive later.
  const [offer, setOffer] = useState<Offer>();
  const model = offer?.model;
  const rows = useMemo(() => model && new ComboRows(model), [model]);
  const isOpen = !!rows?.count();
  const hide = (): void => setOffer(undefined);

  function announce(row: number, signal: typeof completer.activated): string {
    const index = completions.found().sourceOf(row);
    const text = completer.pathFromIndex(index);
    completer.setCurrentRow(row);
    if (!completions.isInline()) lineEdit.setText(text);
    signal.emit(text, index);
    return text;
  }
  function choose(row: number): void {
    hide();
    announce(row, completer.activated);
  }
  function complete(): void {
    const [typed, row] = [completer.completionPrefix(), completer.currentRow()];
    if (!completions.isInline()) {
      const highlighted = completions.isUnfiltered() ? row : -1;
      return setOffer({ model: completions.found(), highlighted });
    }
    if (row < 0 || lineEdit.cursorPosition() < typed.length) return;
    const text = announce(row, completer.highlighted);
    if (!text.toLowerCase().startsWith(typed.toLowerCase())) return;
    lineEdit.setText(typed + text.slice(typed.length));
    lineEdit.setModified(true);
    lineEdit.setSelection(typed.length, text.length - typed.length);
  }
  useSignal(completions.requested, () => {
    if (inputRef.current?.matches(':focus')) complete();
  });
  const [insertions, countInsertion] = useReducer((count: number) => count + 1, 0);
  useSignal(host.edited, (text, isInsertion) => {
    completer.setCompletionPrefix(text);
    if (!completions.isInline() && (text || completions.isUnfiltered())) return complete();
    hide();
    if (isInsertion) countInsertion();
  });

  /** Returns whether the key was used. */
  function press({ key, altKey }: KeyboardEvent): boolean {
    if (!offer || !rows || !isOpen) return false;
    const { highlighted } = offer;
    const last = rows.count() - 1;
    if (key === 'Enter' && highlighted >= 0) choose(highlighted);
    else if (key === 'Escape') hide();
    else if (!altKey && /^(Arrow|Page)(Up|Down)$/.test(key)) {
      const isUp = key.endsWith('Up');
      const distance = (isUp ? -1 : 1) * (key.startsWith('Page') ? completer.maxVisibleItems() : 1);
      let row = highlighted < 0 ? (isUp ? last : 0) : rows.stepFrom(highlighted, distance);
      // Past either end lies the text as it was typed.
      if (row === highlighted && completer.wrapAround()) row = -1;
      setOffer({ ...offer, highlighted: row });
      if (row < 0) lineEdit.setText(completer.completionPrefix());
      else announce(row, completer.highlighted);
    } else {
      if (key === 'Enter' || key === 'F4' || /^Arrow(Up|Down)$/.test(key)) hide();
      return false;
    }
    return true;
  }
  const latest = useLatest({ press, complete });
  // Only after the render, as a controlled line edit has its old text until then.
  useLayoutEffect(() => void (insertions && latest.current.complete()), [insertions, latest]);
  useEffect(() => {
    const input = inputRef.current!;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.isComposing || event.keyCode === 229 || !latest.current.press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const onBlur = ({ relatedTarget }: FocusEvent): void => {
      if (!lineEdit.element()?.contains(relatedTarget as Node | null)) setOffer(undefined);
    };
    input.addEventListener('keydown', onKeyDown);
    input.addEventListener('blur', onBlur);
    return () => {
      input.removeEventListener('keydown', onKeyDown);
      input.removeEventListener('blur', onBlur);
    };
  }, [inputRef, lineEdit, latest]);
  const source = offer && completer.model();
  useEffect(() => {
    const disconnects = changeSignals(source).map((signal) =>
      signal.connect(() => latest.current.complete()),
    );
    return () => disconnects.forEach((disconnect) => disconnect());
  }, [source, latest]);
  useCompleterAria(inputRef, completions.isInline(), isOpen);
  const popups = useDeferred(POPUP_CODE, isOpen);

  if (!offer || !rows || !popups) return null;
  return (
    <popups.ListPopup
      owner={lineEdit.element()!}
      control={() => inputRef.current}
      rows={rows}
      highlighted={offer.highlighted}
      maxVisibleItems={completer.maxVisibleItems()}
      onHover={(item) => setOffer({ ...offer, highlighted: item.row() })}
      onChoose={(item) => choose(item.row())}
      onDismiss={hide}
    />
  );
}
