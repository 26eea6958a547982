export * from '../text';
