// A wizard's pages, and its way through them.
import { isValidElement, useEffect, useReducer, useRef, useState, type ReactNode } from 'react';
import { useLatest } from '../../base/hooks';
import { keyedChildren } from '../../base/keyedChildren';
import type { PageReport } from './QWizardPage';
import type { Stage } from './wizardButtons';
import { WIZARD_ENUMS, type WizardProps } from './wizardProps';

export interface WizardPage {
  readonly key: string;
  readonly id: number;
  readonly element: ReactNode;
  /** What it last reported, or before that the props of its element. */
  options(): PageReport;
  report(options: PageReport): void;
}

export interface WizardPages {
  pages: WizardPage[];
  current: WizardPage | undefined;
  stage: Stage;
  visitedIds(): number[];
  next(): void;
  back(): void;
  restart(): void;
  /** Calls `then` if the current page is valid. */
  whenValid(then: () => void): void;
}

const shownOf = ({ handle: _, ...options }: PageReport): string => JSON.stringify(options);

function usePages(children: ReactNode): WizardPage[] {
  const [reports] = useState(() => new Map<string, PageReport>());
  const [, update] = useReducer((count: number) => count + 1, 0);
  const pages: WizardPage[] = [];
  for (const [key, element] of keyedChildren(children)) {
    const props = isValidElement<PageReport>(element) ? element.props : {};
    const id = props.pageId ?? Math.max(-1, ...pages.map((page) => page.id)) + 1;
    if (pages.some((page) => page.id === id))
      throw new RangeError(`A QWizard has two pages with the id ${id}.`);
    pages.push({
      ...{ key, id, element },
      options: () => reports.get(key) ?? props,
      report(options) {
        const before = reports.get(key);
        reports.set(key, options);
        if (!before || shownOf(before) !== shownOf(options)) update();
      },
    });
  }
  return pages;
}

export function useWizardPages(props: WizardProps, isShown: boolean): WizardPages {
  const { children, startId, options, onCurrentIdChanged } = props;
  const pages = usePages(children);
  const ids = pages.map(({ id }) => id).sort((a, b) => a - b);
  const pageOf = (id: number | undefined): WizardPage | undefined =>
    pages.find((page) => page.id === id);
  // The pages after the first. Slots read the ref, so that several of them in a row add up.
  const [shownSteps, showSteps] = useState<readonly number[]>([]);
  const steps = useRef(shownSteps);
  const wayOf = (later: readonly number[]): number[] =>
    [pageOf(startId) ? startId : ids[0]!, ...later].filter((id) => pageOf(id));
  const visitedIds = (): number[] => wayOf(steps.current);
  const currentPage = (): WizardPage | undefined => pageOf(visitedIds().at(-1));
  const nextOf = (page: WizardPage | undefined): number =>
    (page && (page.options().nextId ?? ids.find((id) => id > page.id))) ?? -1;

  const [initialized] = useState(() => new Set<number>());
  function initialize(page: WizardPage | undefined): void {
    if (!page || initialized.has(page.id)) return;
    initialized.add(page.id);
    page.options().initializePage?.();
  }
  function goTo(later: readonly number[], isAfresh = false): void {
    const before = visitedIds();
    showSteps((steps.current = later));
    for (const id of before.slice(visitedIds().length).reverse()) {
      if (options & WIZARD_ENUMS.IndependentPages) break;
      initialized.delete(id);
      pageOf(id)!.options().cleanupPage?.();
    }
    if (isAfresh) initialized.clear();
    initialize(currentPage());
    if (before.at(-1) !== currentPage()?.id) onCurrentIdChanged?.(currentPage()?.id ?? -1);
  }
  const restart = (): void => goTo([], true);
  function advance(): void {
    const id = nextOf(currentPage());
    if (id < 0) return;
    if (!pageOf(id))
      throw new RangeError(
        `The nextId of a QWizardPage is ${id}, but the wizard has no such page.`,
      );
    if (visitedIds().includes(id))
      throw new RangeError(`The nextId of a QWizardPage leads back to the page ${id}.`);
    goTo([...visitedIds().slice(1), id]);
  }
  const latest = useLatest({ restart, advance, isShown });
  const wasShown = useRef(false);
  useEffect(() => {
    if (isShown && !wasShown.current) latest.current.restart();
    wasShown.current = isShown;
  }, [isShown, latest]);

  const [isWaiting, setWaiting] = useState(false);
  function whenValid(then: () => void): void {
    if (isWaiting) return;
    const [verdict, asked] = [currentPage()?.options().validatePage?.() ?? true, steps.current];
    if (typeof verdict !== 'object') return verdict ? then() : undefined;
    setWaiting(true);
    void verdict
      .finally(() => setWaiting(false))
      .then((isValid) => isValid && steps.current === asked && latest.current.isShown && then());
  }

  const way = wayOf(shownSteps);
  const current = pageOf(way.at(-1));
  const { complete = true, commitPage = false, finalPage = false } = current?.options() ?? {};
  const hasNext = nextOf(current) >= 0;
  return {
    ...{ pages, current, visitedIds, restart, whenValid },
    stage: {
      isFirst: way.length < 2,
      isCommitted: !!pageOf(way.at(-2))?.options().commitPage,
      hasNext,
      isCommitPage: commitPage,
      isFinal: finalPage || !hasNext,
      isComplete: complete && !isWaiting,
    },
    next: () => whenValid(() => latest.current.advance()),
    back: () => goTo(visitedIds().slice(1, -1)),
  };
}
