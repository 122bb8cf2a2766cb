import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/problems/problem.ts';

interface Props {
  /** What stands in for children that threw. `retry` mounts them afresh. */
  fallback: (message: string, retry: () => void) => ReactNode;
  children: ReactNode;
}

interface State {
  message: string | null;
}

export class Boundary extends Component<Props, State> {
  override state: State = { message: null };

  static getDerivedStateFromError(cause: unknown): State {
    return { message: messageOf(cause) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    return message === null
      ? this.props.children
      : this.props.fallback(message, () => this.setState({ message: null }));
  }
}
