export * from './base';
export * from './buttons';
export * from './containers';
export * from './display';
export * from './inputs';
export * from './layouts';
export * from './windows';
