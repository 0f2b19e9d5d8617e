import type { Registry } from '../../../factory/registry';
import type { Scope, Value } from '../../../factory/value';
import { replaceWith } from '../../edits';
import type { Fix, Span } from '../../language-service';
import { findNearestName } from '../../nearest-name';
import { createFinding, infactCodes, type InfactCode } from '../findings';
import type { Token } from '../syntax/tokenize';
import type { Spec } from '../syntax/tree';
import { ExpansionBudget } from './expansion-budget';
import { ImportBudget } from './import-budget';
import { unknownType, type Binding, type Occurrence, type EvaluationContext, type Visit } from './program';

/** Each suggestion compares against every name, so a file full of mistakes would take quadratic time. */
const MAX_SUGGESTIONS = 100;
/** Far above the number shown, because a file repeats its findings each time that it is imported. */
const MAX_FINDINGS_PER_SEVERITY = 100_000;

/** The interpreter's state: the variables that are set, and the current file. */
export class Evaluation {
  readonly registry: Registry;
  readonly visits: Visit[];
  /** The chain of files that import the current file, outermost first. */
  readonly importers: Visit[] = [];
  readonly importBudget: ImportBudget;
  readonly expansionBudget = new ExpansionBudget();
  readonly namedFiles = new Set<string>();
  scope: Scope;
  usesBuiltInTypes = false;
  /** True after a failed import, because the imported file could have set any variable. */
  mayLackVariables = false;
  /** Nothing is reported from this offset to the end of the statement, so that one mistake gives one diagnostic. */
  recoveryStart = Infinity;
  private readonly visible = new Map<string, Binding | undefined>();
  /** For each member in scope, the binding that it shadows. */
  private readonly shadowed: (Binding | undefined)[] = [];
  private suggestionCount = 0;
  private readonly reported = { error: 0, warning: 0, hint: 0 };

  constructor(
    readonly context: EvaluationContext,
    public visit: Visit,
  ) {
    this.registry = context.registry;
    this.visits = [visit];
    this.importBudget = new ImportBudget(visit.source, context.open);
  }

  lookUp(name: string): Binding | undefined {
    return this.visible.get(name);
  }

  /** Binds a variable, or a member if `spec` is given. */
  bind(name: Token, type: string, value: Value, spec?: Spec): Binding {
    const binding = { name: name.text, type, value, source: this.visit.source, span: name, outer: this.scope, spec };
    if (spec !== undefined) this.shadowed.push(this.visible.get(name.text));
    this.visible.set(name.text, binding);
    this.scope = binding;
    return binding;
  }

  /** Unbinds the members that were bound since the scope was `outer`. */
  leaveSpec(outer: Scope): void {
    for (; this.scope !== undefined && this.scope !== outer; this.scope = this.scope.outer) {
      this.visible.set(this.scope.name, this.shadowed.pop());
    }
  }

  record(occurrence: Occurrence): void {
    const isOfVariable = occurrence.role === 'definition' || occurrence.role === 'reference';
    if (isOfVariable || this.context.recording === 'everything') this.visit.occurrences.push(occurrence);
  }

  report(code: InfactCode, span: Span, message: string, ...fixes: Fix[]): void {
    if (span.start >= this.recoveryStart || ++this.reported[infactCodes[code][0]] > MAX_FINDINGS_PER_SEVERITY) return;
    this.visit.findings.push(createFinding(code, span, message, ...fixes));
  }

  /**
   * Reports an unknown name, and suggests the closest candidate in the message and as a fix. Returns that candidate.
   */
  reportUnknown(
    code: InfactCode,
    name: Token,
    message: string,
    candidates: () => string[],
    ...otherFixes: Fix[]
  ): string | undefined {
    const meant = this.suggestionCount++ < MAX_SUGGESTIONS ? findNearestName(name.text, candidates()) : undefined;
    if (meant === undefined) this.report(code, name, message, ...otherFixes);
    else this.report(code, name, `${message} Did you mean "${meant}"?`, replaceWith(name, meant), ...otherFixes);
    return meant;
  }

  /** Returns a placeholder for a value that has an error. */
  unknownValue(span: Span): Value {
    return { kind: 'null', type: unknownType, source: this.visit.source, span, isErrorPlaceholder: true };
  }
}
