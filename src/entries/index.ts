export * from './core';
export * from '../painting';
export * from '../style';
export * from '../widgets';
export * from '../itemviews';
export * from '../services';

// Types that both this entry's and the text entry's are made of. A user's declaration files must be able to name them.
export type { FrameProps } from '../widgets/frames/frame';
export type { ControlProps } from '../widgets/inputs/text/controlProps';
export type { EditingSlots } from '../widgets/inputs/text/selection';
export type { TextEditorHandle, TextEditorProps } from '../widgets/inputs/textEdit/textEditProps';
