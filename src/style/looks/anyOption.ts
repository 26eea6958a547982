// The elements that need no option class of their own. Every bundle has them, so that they can always be drawn.
import type { AnyLook } from '../look/Look';
import { BAR_BASICS } from './bars/basics';
import { BASICS } from './basics';
import { BUTTON_BASICS } from './buttons/basics';
import { CONTAINER_BASICS } from './containers/basics';
import { FIELD_BASICS } from './fields/basics';
import { RANGE_BASICS } from './ranges/basics';
import { sheetSettings } from './sheetSettings';
import { standardIcons } from './standardIcons';
import { VIEW_BASICS } from './views/basics';

let looks: readonly AnyLook[] | undefined;

export const looksForAnyOption = (): readonly AnyLook[] =>
  (looks ??= [
    standardIcons(),
    sheetSettings(),
    BASICS,
    BAR_BASICS,
    BUTTON_BASICS,
    CONTAINER_BASICS,
    FIELD_BASICS,
    RANGE_BASICS,
    VIEW_BASICS,
  ]);
