export { colorGroupOf, drawItemFocus } from '../../looks/views/item';
