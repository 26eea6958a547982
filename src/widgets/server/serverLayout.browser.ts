// What browser bundles get in place of serverLayout.tsx; see `browser` in package.json.
import type * as server from './serverLayout';

const nothing = (): null => null;

export const recordForServer: typeof server.recordForServer = (host) => host;
export const beforeServerLayout: typeof server.beforeServerLayout = nothing;
export const addServerNode: typeof server.addServerNode = nothing;
export const stretchPartsOnServer: typeof server.stretchPartsOnServer = nothing;
export const placeSlotsOnServer: typeof server.placeSlotsOnServer = nothing;
export const serverLayoutCss: typeof server.serverLayoutCss = nothing;
