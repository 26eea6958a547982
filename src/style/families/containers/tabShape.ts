export * from '../../looks/containers/tabShape';
