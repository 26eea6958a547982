export * from '../designer';
