import { Component, type ReactNode } from 'react';

interface NodeGuardProps {
  onError: (cause: unknown) => void;
  children: ReactNode;
}

/** Limits the failure of a node that a delegate placed to its own cell. */
export class NodeGuard extends Component<NodeGuardProps> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }
  override componentDidCatch(cause: unknown): void {
    this.props.onError(cause);
  }
  override componentDidUpdate(before: NodeGuardProps): void {
    if (this.state.failed && before.children !== this.props.children)
      this.setState({ failed: false });
  }
  override render(): ReactNode {
    return this.state.failed ? '⚠' : this.props.children;
  }
}
