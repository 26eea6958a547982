export * from './core';
export * from '../painting';
export * from '../style';
export * from '../widgets';
export * from '../itemviews';
