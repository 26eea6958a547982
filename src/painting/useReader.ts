import { useEffect, useMemo, useState } from 'react';
import type { Language } from '../core/currentReader';
import { Reader, type UrlResolver } from './Reader';
import { Subscription } from './Subscription';
import { useIsServerRender } from './useIsServerRender';

class Rerender extends Subscription {
  wake = (): void => {};
}

/**
 * A reader for a component that measures or paints but is no widget. It is a new one whenever what was read
 * through it may measure differently. Use it with `readingAs`, or give it to `record`.
 */
export function useReader(resolveUrl: UrlResolver | undefined, language?: Language): Reader {
  const [{ subscription }, publish] = useState(() => ({ subscription: new Rerender() }));
  const isServerRender = useIsServerRender();
  useEffect(() => {
    subscription.wake = () => publish({ subscription });
    subscription.connect();
    return () => subscription.disconnect();
  }, [subscription]);
  return useMemo(
    () => new Reader(resolveUrl, isServerRender, subscription, language),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new revision calls for a new reader
    [resolveUrl, language, isServerRender, subscription, subscription.revision],
  );
}
