import type { Connection, SignatureHelp, SignatureHelpClientCapabilities } from 'vscode-languageserver/node';
import { toSupportedFormat } from './markup';
import type { Workspace } from './workspace';

export function serveHover(connection: Connection, workspace: Workspace): void {
  connection.onHover(async (params) => {
    const at = workspace.openAt(params);
    const hover = await workspace.quickLooks.whenReady(() => at?.service.hover(at.source, at.offset));
    const formats = workspace.capabilities.textDocument?.hover?.contentFormat;
    return hover && { ...hover, contents: toSupportedFormat(formats, hover.contents) };
  });
  connection.onSignatureHelp((params) => {
    const at = workspace.openAt(params);
    const help = at?.service.signatureHelp?.(at.source, at.offset);
    return help && adaptToClient(help, workspace.capabilities.textDocument?.signatureHelp?.signatureInformation);
  });
}

function adaptToClient(
  help: SignatureHelp,
  support: SignatureHelpClientCapabilities['signatureInformation'],
): SignatureHelp {
  const formats = support?.documentationFormat;
  const supportsOffsets = support?.parameterInformation?.labelOffsetSupport;
  const signatures = help.signatures.map((signature) => ({
    ...signature,
    documentation: toSupportedFormat(formats, signature.documentation),
    parameters: signature.parameters?.map(({ label, documentation }) => ({
      label: supportsOffsets || typeof label === 'string' ? label : signature.label.slice(...label),
      documentation: toSupportedFormat(formats, documentation),
    })),
  }));
  // In LSP, an index past the last parameter selects the first parameter.
  const isPastLast = help.activeParameter === signatures[help.activeSignature ?? 0].parameters?.length;
  const activeParameter = isPastLast && support?.noActiveParameterSupport ? null : help.activeParameter;
  return { ...help, signatures, activeParameter };
}
