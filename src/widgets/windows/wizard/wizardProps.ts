import type { ReactNode, Ref } from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import type { QPixmap } from '../../../core/QPixmap';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QWidgetHandle } from '../../base/handle';
import type { OwnProps } from '../../base/useWidget';
import { subclass } from '../../base/WidgetClass';
import type { QPushButtonHandle } from '../../buttons/QPushButton';
import { DIALOG, type QDialogHandle, type QDialogProps } from '../dialogs/QDialog';

/** What a wizard shows on all its pages, unless a page gives its own. */
export interface WizardDecor {
  /** Other texts for buttons, such as `{ [QWizard.FinishButton]: 'Install' }`. */
  buttonText?: Readonly<Record<number, string>>;
  /** Pictures or their URLs, by `QWizard.WatermarkPixmap`, `LogoPixmap` and `BannerPixmap`. */
  pixmaps?: Readonly<Record<number, Const<QPixmap> | string>>;
}

/** The methods on the `ref` of a `QWizard`. */
export interface QWizardHandle extends QDialogHandle {
  /** Goes on, if the current page's `validatePage` agrees. */
  next(): void;
  back(): void;
  /** Returns to the first page, as it does each time that it opens. */
  restart(): void;
  /** -1 if it has no page. */
  currentId(): number;
  pageIds(): number[];
  /** The pages that led to the current one, and that one. */
  visitedIds(): number[];
  hasVisitedPage(id: number): boolean;
  page(id: number): QWidgetHandle | null;
  currentPage(): QWidgetHandle | null;
  /** Null for a button that does not show. */
  button(which: Enum<'WizardButton'>): QPushButtonHandle | null;
}

/** The props of `QWizard`. Each child is a `QWizardPage`, or a component that renders one. */
export interface QWizardProps extends Omit<QDialogProps, 'ref'>, WizardDecor {
  /** The wizard's slots and methods. */
  ref?: Ref<QWizardHandle>;
  /**
   * `QWizard.ClassicStyle` or `ModernStyle`. `MacStyle` is drawn as the first, and `AeroStyle` as the second.
   * @default QWizard.ClassicStyle
   */
  wizardStyle?: Enum<'WizardStyle'>;
  /**
   * Such as `QWizard.NoBackButtonOnStartPage | QWizard.HaveHelpButton`.
   * @default 0
   */
  options?: Enum<'WizardOptions'>;
  /** The id of the first page; the lowest, unless given. */
  startId?: number;
  /** @default Qt.AutoText */
  titleFormat?: Qt.TextFormat;
  /** @default Qt.AutoText */
  subTitleFormat?: Qt.TextFormat;
  /** The buttons in their order, with `QWizard.Stretch` for a gap. The options decide, unless given. */
  buttonLayout?: readonly Enum<'WizardButton'>[];
  /** Shown beside the pages, in place of a watermark. */
  sideWidget?: ReactNode;
  /** Called when another page shows. */
  onCurrentIdChanged?: (id: number) => void;
  /** Called for the Help button. */
  onHelpRequested?: () => void;
  /** Called with `QWizard.CustomButton1`, `CustomButton2` or `CustomButton3`. */
  onCustomButtonClicked?: (which: Enum<'WizardButton'>) => void;
}

/** What a page decides about the wizard around it. */
export interface WizardPageOptions extends WizardDecor {
  /** Its id; one more than that of the page before it, unless given. Give it to the wizard's own child. */
  pageId?: number;
  /** The heading. */
  title?: string;
  /** A line under the title, which moves both into a header. */
  subTitle?: string;
  /**
   * `false` disables Next and Finish.
   * @default true
   */
  complete?: boolean;
  /** The page that Next leads to, or -1 for none; that with the next higher id, unless given. */
  nextId?: number;
  /**
   * Has Commit in place of Next, after which there is no way back.
   * @default false
   */
  commitPage?: boolean;
  /**
   * Has Finish, even if a page follows.
   * @default false
   */
  finalPage?: boolean;
  /** Called when the wizard comes forward to the page. */
  initializePage?: () => void;
  /** Called when the user leaves the page with Back. */
  cleanupPage?: () => void;
  /** Asked on Next and Finish; `false` keeps the wizard on the page. The buttons wait for a promise. */
  validatePage?: () => boolean | Promise<boolean>;
}

// prettier-ignore
const createEnums = () => ({
  ...enumeration('WizardStyle', { ClassicStyle: 0, ModernStyle: 1, MacStyle: 2, AeroStyle: 3 }),
  ...enumeration('WizardPixmap', { WatermarkPixmap: 0, LogoPixmap: 1, BannerPixmap: 2 }),
  ...enumeration('WizardButton', {
    BackButton: 0, NextButton: 1, CommitButton: 2, FinishButton: 3, CancelButton: 4, HelpButton: 5,
    CustomButton1: 6, CustomButton2: 7, CustomButton3: 8, Stretch: 9,
  }),
  ...enumeration('WizardOptions', {
    IndependentPages: 1, IgnoreSubTitles: 2, ExtendedWatermarkPixmap: 4, NoDefaultButton: 8,
    NoBackButtonOnStartPage: 0x10, NoBackButtonOnLastPage: 0x20, DisabledBackButtonOnLastPage: 0x40,
    HaveNextButtonOnLastPage: 0x80, HaveFinishButtonOnEarlyPages: 0x100, NoCancelButton: 0x200,
    CancelButtonOnLeft: 0x400, HaveHelpButton: 0x800, HelpButtonOnRight: 0x1000, HaveCustomButton1: 0x2000,
    HaveCustomButton2: 0x4000, HaveCustomButton3: 0x8000, NoCancelButtonOnLastPage: 0x10000,
  }),
});

export const WIZARD_ENUMS = /* @__PURE__ */ createEnums();

export const WIZARD = /* @__PURE__ */ subclass(DIALOG, 'QWizard', {
  defaults: {
    wizardStyle: WIZARD_ENUMS.ClassicStyle,
    options: 0,
    startId: -1,
    titleFormat: Qt.AutoText,
    subTitleFormat: Qt.AutoText,
  },
  enums: WIZARD_ENUMS,
});

export type WizardProps = OwnProps<QWizardProps, typeof WIZARD.defaults>;
