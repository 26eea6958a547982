// What browser bundles get in place of served.tsx; see `browser` in package.json.
import type * as server from './served';

const nothing = (): null => null;

export const served: typeof server.served = (host) => host;
export const onServed: typeof server.onServed = nothing;
export const serveNode: typeof server.serveNode = nothing;
export const serveParts: typeof server.serveParts = nothing;
export const serveSlots: typeof server.serveSlots = nothing;
export const servedCss: typeof server.servedCss = nothing;
