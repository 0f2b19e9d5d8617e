import { utf16Encoding } from './text-encoding';

/**
 * The text of a pipe as it arrives, without a byte-order mark. The bytes are UTF-8, or UTF-16 as PowerShell writes it.
 * Unlike the readers of files, it does not wait for a large first chunk, because a person may be typing.
 */
export async function* decodeStream(stream: AsyncIterable<string | Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of stream) {
    if (typeof chunk === 'string') yield chunk;
    else if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      decoder = new TextDecoder(utf16Encoding(head) ?? 'utf-8');
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : head.toString();
}
