import { useLayoutEffect, useState } from 'preact/hooks';
import type { HostMessage } from '../../../server/src/protocol/panel-messages';
import { listen } from './connection';

/**
 * Creates a hook that returns the host's latest message of one type. Call this at module level: the message may arrive
 * before the component that needs it is mounted.
 */
export function createLatestMessageHook<Type extends HostMessage['type']>(
  type: Type,
): () => MessageOfType<Type> | undefined {
  let latest: MessageOfType<Type> | undefined;
  listen((message) => {
    if (message.type === type) latest = message as MessageOfType<Type>;
  });
  return function useLatestMessage() {
    const [message, setMessage] = useState(latest);
    useLayoutEffect(() => listen(() => setMessage(latest)), []);
    return message;
  };
}

type MessageOfType<Type> = Extract<HostMessage, { type: Type }>;
