import type { Registry } from '../../../factory/registry';
import type { Scope, Value } from '../../../factory/value';
import { replaceWith } from '../../edits';
import type { Fix, Span } from '../../language-service';
import { nearestName } from '../../nearest-name';
import { finding, infactCodes, type InfactCode } from '../findings';
import type { Token } from '../syntax/tokenize';
import type { Spec } from '../syntax/tree';
import { Expansion } from './expansion';
import { ImportBudget } from './import-budget';
import { unknownType, type Binding, type Occurrence, type Surroundings, type Visit } from './program';

/** Each suggestion reads every name, so a file of nothing but mistakes would take quadratic time. */
const mostSuggestions = 100;
/** Of each severity. Far more than are shown, as a file that is imported often repeats its own. */
const mostKept = 100_000;

/** The state of the interpreter: the variables that are set, and the file that it is in. */
export class Evaluation {
  readonly registry: Registry;
  readonly visits: Visit[];
  /** The files whose imports led here, outermost first. */
  readonly importers: Visit[] = [];
  readonly importBudget: ImportBudget;
  readonly expansion = new Expansion();
  scope: Scope;
  usesBuiltInTypes = false;
  /** Set after an import that failed, which may have been meant to set any variable. */
  mayLackVariables = false;
  /** Nothing is reported from here to the end of the statement, so that one mistake gives one diagnostic. */
  guessedFrom = Infinity;
  private readonly visible = new Map<string, Binding | undefined>();
  /** For each member in scope, what its name meant before it. */
  private readonly shadowed: (Binding | undefined)[] = [];
  private suggestions = 0;
  private readonly reported = { error: 0, warning: 0, hint: 0 };

  constructor(
    readonly surroundings: Surroundings,
    public visit: Visit,
  ) {
    this.registry = surroundings.registry;
    this.visits = [visit];
    this.importBudget = new ImportBudget(visit.source, surroundings.open);
  }

  lookUp(name: string): Binding | undefined {
    return this.visible.get(name);
  }

  /** Sets a variable or, given its spec, a member. */
  bind(name: Token, type: string, value: Value, spec?: Spec): Binding {
    const binding = { name: name.text, type, value, source: this.visit.source, span: name, outer: this.scope, spec };
    if (spec !== undefined) this.shadowed.push(this.visible.get(name.text));
    this.visible.set(name.text, binding);
    this.scope = binding;
    return binding;
  }

  /** Forgets the members that were set since the scope was `outer`. */
  leaveSpec(outer: Scope): void {
    for (; this.scope !== undefined && this.scope !== outer; this.scope = this.scope.outer) {
      this.visible.set(this.scope.name, this.shadowed.pop());
    }
  }

  record(occurrence: Occurrence): void {
    const isOfVariable = occurrence.role === 'definition' || occurrence.role === 'reference';
    if (isOfVariable || this.surroundings.recording === 'everything') this.visit.occurrences.push(occurrence);
  }

  report(code: InfactCode, span: Span, message: string, ...fixes: Fix[]): void {
    if (span.start >= this.guessedFrom || ++this.reported[infactCodes[code][0]] > mostKept) return;
    this.visit.findings.push(finding(code, span, message, ...fixes));
  }

  /** Adds the nearest of `candidates` to the message, and as a fix. Returns it. */
  reportUnknown(
    code: InfactCode,
    name: Token,
    message: string,
    candidates: () => string[],
    ...otherFixes: Fix[]
  ): string | undefined {
    const meant = this.suggestions++ < mostSuggestions ? nearestName(name.text, candidates()) : undefined;
    if (meant === undefined) this.report(code, name, message, ...otherFixes);
    else this.report(code, name, `${message} Did you mean "${meant}"?`, replaceWith(name, meant), ...otherFixes);
    return meant;
  }

  /** Stands for a value that has an error. */
  unknownValue(span: Span): Value {
    return { kind: 'null', type: unknownType, source: this.visit.source, span, isFaulty: true };
  }
}
