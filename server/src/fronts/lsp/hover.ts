import type { Connection, SignatureHelp, SignatureHelpClientCapabilities } from 'vscode-languageserver/node';
import { inFormat } from './markup';
import type { Workspace } from './workspace';

export function serveHover(connection: Connection, workspace: Workspace): void {
  connection.onHover((params) => {
    const at = workspace.openAt(params);
    const hover = at?.service.hover(at.source, at.offset);
    const formats = workspace.capabilities.textDocument?.hover?.contentFormat;
    return hover && { ...hover, contents: inFormat(formats, hover.contents) };
  });
  connection.onSignatureHelp((params) => {
    const at = workspace.openAt(params);
    const help = at?.service.signatureHelp?.(at.source, at.offset);
    return help && fitted(help, workspace.capabilities.textDocument?.signatureHelp?.signatureInformation);
  });
}

function fitted(help: SignatureHelp, support: SignatureHelpClientCapabilities['signatureInformation']): SignatureHelp {
  const formats = support?.documentationFormat;
  const takesOffsets = support?.parameterInformation?.labelOffsetSupport;
  const signatures = help.signatures.map((signature) => ({
    ...signature,
    documentation: inFormat(formats, signature.documentation),
    parameters: signature.parameters?.map(({ label, documentation }) => ({
      label: takesOffsets || typeof label === 'string' ? label : signature.label.slice(...label),
      documentation: inFormat(formats, documentation),
    })),
  }));
  // In LSP, an index past the last parameter selects the first parameter.
  const isPastLast = help.activeParameter === signatures[help.activeSignature ?? 0].parameters?.length;
  const activeParameter = isPastLast && support?.noActiveParameterSupport ? null : help.activeParameter;
  return { ...help, signatures, activeParameter };
}
