// Where NODE_EXTRA_CA_CERTS is set, as on many company networks, Node parses every root certificate as it starts. That
// more than doubles its start, and is wasted on a command that opens no connection.

const HIDDEN_VARIABLE = 'RERANK_EXTRA_CA_CERTS';

/** The environment for a process that calls `restoreCertificates`. */
export function hideCertificates({ NODE_EXTRA_CA_CERTS: file, ...others }: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return file === undefined ? others : { ...others, [HIDDEN_VARIABLE]: file };
}

/** Child processes get the certificates again, because they may run users' code. */
export function restoreCertificates(environment: NodeJS.ProcessEnv): void {
  const file = environment[HIDDEN_VARIABLE];
  if (file === undefined) return;
  environment.NODE_EXTRA_CA_CERTS = file;
  Reflect.deleteProperty(environment, HIDDEN_VARIABLE);
}
