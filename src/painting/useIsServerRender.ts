import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => (): void => {};
const inBrowser = (): boolean => false;
const onServer = (): boolean => true;

/** Whether this render makes server HTML, or hydrates it and so must come out the same. */
export const useIsServerRender = (): boolean =>
  useSyncExternalStore(subscribeToNothing, inBrowser, onServer);
