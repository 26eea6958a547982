export type { UiFormDiagnostic } from './diagnostics';
export { checkUiForm, type UiComponents } from './loadForm';
export { QUiForm, type QUiFormHandle, type QUiFormProps } from './QUiForm';
export type { UiSource } from './readSource';
