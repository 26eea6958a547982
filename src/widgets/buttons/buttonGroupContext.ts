import { createContext } from 'react';

/** What a `QButtonGroup` tells the buttons inside it. */
export interface ButtonGroup {
  /** Lasts as long as the group does. */
  readonly identity: object;
  readonly objectName: string | undefined;
  readonly exclusive: boolean;
  readonly checkedId: number | undefined;
  readonly defaultCheckedId: number | undefined;
  readonly onIdClicked: ((id: number) => void) | undefined;
  readonly onIdToggled: ((id: number, checked: boolean) => void) | undefined;
}

/** The groups around a button, the nearest last. */
export const ButtonGroupContext = /* @__PURE__ */ createContext<readonly ButtonGroup[]>([]);
