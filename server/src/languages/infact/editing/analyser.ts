import path from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Registry } from '../../../factory/registry';
import { touches, type Source } from '../../language-service';
import { evaluate } from '../semantics/evaluate';
import { resolvePath } from '../semantics/paths';
import type { ExpectedVariable, Occurrence, Program, EvaluationContext, Visit } from '../semantics/program';
import { readString } from '../syntax/literals';
import { ParseCache, SourceFile } from '../syntax/source-file';
import { tokenAfter, type Token } from '../syntax/tokenize';

/** The workspace state that analysis needs. It is read again for each request. */
export interface InfactWorkspace {
  readonly registry: Registry;
  readonly expectedVariables: readonly ExpectedVariable[];
  /** The text of every InFact file, by its path. */
  readonly infactFiles: ReadonlyMap<string, string>;
  /** While true, the registry may be missing types. */
  readonly isScanning: boolean;
}

/** One file's evaluation, and the program in which it was evaluated. */
export interface Analysis {
  program: Program;
  visit: Visit;
}

export interface WorkspaceAnalysis extends Analysis {
  /** `program`, followed by one program for each InFact file in the workspace. */
  programs: Program[];
}

export interface CursorAnalysis extends Analysis {
  /** The editor's document, without the placeholder. */
  document: TextDocument;
  offset: number;
  /**
   * The token being typed. If there is none, a placeholder is inserted at the cursor so that the parser sees a name.
   */
  token: Token;
  isPlaceholder: boolean;
}

const PLACEHOLDER = '_';

export class Analyser {
  private readonly cache = new ParseCache();

  constructor(private readonly workspace: InfactWorkspace) {}

  parse({ file, document }: Source): SourceFile {
    return this.cache.parse(file, document.getText(), document.uri);
  }

  analyse(source: Source): Analysis {
    return this.analyseFile(this.parse(source), this.createContext(source));
  }

  analyseVariables(source: Source): Analysis {
    return this.analyseFile(this.parse(source), { ...this.createContext(source), recording: 'variables' });
  }

  analyseCursor(source: Source, offset: number): CursorAnalysis {
    const { file, document } = source;
    const text = document.getText();
    const typed = findTokenBeingTyped(text, offset);
    const isPlaceholder = typed === undefined;
    const parsed = isPlaceholder
      ? new SourceFile(file, text.slice(0, offset) + PLACEHOLDER + text.slice(offset), document.uri)
      : this.parse(source);
    const token = typed ?? {
      kind: 'word',
      start: offset,
      end: offset + PLACEHOLDER.length,
      text: PLACEHOLDER,
      startsLine: false,
    };
    return { ...this.analyseFile(parsed, this.createContext(source)), document, offset, token, isPlaceholder };
  }

  analyseWorkspace(source: Source): WorkspaceAnalysis {
    const analysis = this.analyse(source);
    const context = analysis.program.context;
    const others = [...this.workspace.infactFiles.keys()].flatMap((file) => {
      const parsed = context.open(file);
      return parsed === undefined ? [] : evaluate(parsed, context);
    });
    return { ...analysis, programs: [analysis.program, ...others] };
  }

  /** A file may share variables with its importer. If any is undefined or unused, evaluates the file through its importer. */
  private analyseFile(parsed: SourceFile, shared: EvaluationContext): Analysis {
    const context = { ...shared, open: (file: string) => (file === parsed.file ? parsed : shared.open(file)) };
    const program = evaluate(parsed, context);
    const [visit] = program.visits;
    const lacksVariables = visit.occurrences.some((each) => each.role === 'reference' && each.binding === undefined);
    const hasUnused = visit.findings.some(({ code }) => code === 'unused-variable');
    const importer = lacksVariables || hasUnused ? this.findOutermostImporter(parsed.file, context) : undefined;
    const outer = importer && evaluate(importer, context);
    const imported = outer?.visits.find(({ source }) => source === parsed);
    // Importing a lone spec is an error. The importer reports it, so analyse such a file on its own.
    return outer && imported && !program.loneSpec ? { program: outer, visit: imported } : { program, visit };
  }

  private findOutermostImporter(file: string, context: EvaluationContext): SourceFile | undefined {
    const seen = new Set([file]);
    let outermost: SourceFile | undefined;
    for (
      let next;
      (next = this.findImporter(outermost?.file ?? file, context)) && !seen.has(next.file);
      outermost = next
    ) {
      seen.add(next.file);
    }
    return outermost;
  }

  private findImporter(imported: string, context: EvaluationContext): SourceFile | undefined {
    const name = path.basename(imported);
    for (const [file, text] of this.workspace.infactFiles) {
      const parsed = file !== imported && text.includes(name) ? context.open(file) : undefined;
      const paths = parsed?.tree.statements.flatMap((each) => (each.kind === 'import' && each.path) || []) ?? [];
      if (paths.some((token) => resolvePath(context, readString(token), file) === imported)) return parsed;
    }
    return undefined;
  }

  private createContext({ file, files, workingDirectory }: Source): EvaluationContext {
    const { registry, expectedVariables } = this.workspace;
    return {
      registry: registry.preferringNearestTo(file),
      expectedVariables,
      files,
      workingDirectory,
      recording: 'everything',
      open: (each) => this.cache.open(each, files),
    };
  }
}

export function occurrenceAt({ occurrences }: Visit, offset: number): Occurrence | undefined {
  return occurrences.find(({ token }) => touches(token, offset));
}

/** Returns the token that a character typed at `offset` would become part of. */
function findTokenBeingTyped(text: string, offset: number): Token | undefined {
  for (
    let token = tokenAfter(text, 0);
    token.start <= offset && token.kind !== 'end';
    token = tokenAfter(text, token.end)
  ) {
    if (offset <= token.end && absorbsTypedCharacter(token, offset)) return token;
  }
  return undefined;
}

function absorbsTypedCharacter({ kind, start, end }: Token, offset: number): boolean {
  if (kind === 'string') return start < offset && offset < end;
  if (['unclosed-string', 'comment', 'bad-comment'].includes(kind)) return start < offset;
  return ['word', 'number', 'bool', 'null', 'import'].includes(kind);
}
