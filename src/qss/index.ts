export type { StyleSheetDiagnostic } from './diagnostics';
export type { ParsedStyleSheet, StyleSheetDeclaration, StyleSheetRule } from './parse';
export { parseStyleSheet } from './parseStyleSheet';
