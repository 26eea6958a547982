export { Shape } from '../../looks/containers/frameShape';
export { QStyleOptionFrame } from '../../options/QStyleOptionFrame';
