export type { UiFormDiagnostic } from './diagnostics';
export { QUiForm, type QUiFormProps } from './QUiForm';
export type { UiSource } from './readSource';
