import { qualifiedName, type Alias, type Class, type Entity } from '../outline/outline';
import type { Program } from '../outline/program';
import { lastName, type TypeName } from '../outline/type-name';

/** The file and scope in which a name is looked up. */
export interface Context {
  file: string;
  scope: readonly string[];
  /** The types bound to the template parameters in scope. */
  bindings: ReadonlyMap<string, TypeInContext>;
}

export interface TypeInContext {
  type: TypeName | undefined;
  context: Context;
}

/** An entity, with the context in which to look up the names in its declaration. */
export interface Found<T extends Entity = Entity> {
  entity: T;
  context: Context;
}

const standardNames = /^(::)?((std|boost)::)?(\w+::)?(string|vector|shared_ptr|int32_t)$|^(bool|int|double)$/;

/** Guards against cycles of base classes and aliases in invalid code. */
const limits = { depth: 150, steps: 20_000 };

/** A lenient version of C++ name lookup: a name that is not in scope is searched for in all other scopes. */
export class NameResolver {
  private depth = 0;
  private steps = 0;

  constructor(readonly program: Program) {}

  find(path: readonly string[], context: Context): Found | undefined {
    return this.withinLimits(() => {
      if (path[0] === '') return this.found(this.program.at(path.slice(1), context.file), context);
      const name = path[path.length - 1];
      const owner = path.length > 1 ? this.ownerOf(path, context) : undefined;
      if (owner) return this.member(owner, name);
      return this.findInScope(path, context) ?? this.findByAlias(path, context) ?? this.findAnywhere(path, context);
    });
  }

  /** Finds a member of a class or of its base classes. */
  member(owner: Found<Class>, name: string): Found | undefined {
    return this.withinLimits(() => {
      const { entity, context } = owner;
      const scope = bodyContextOf(owner).scope;
      const own = this.program.outline(context.file).entities.get(qualifiedName([...scope, name]))?.[0];
      if (own) return { entity: own, context: { ...context, scope } };
      const definedOutside = this.program.at([...scope, name], context.file).filter(({ kind }) => kind === 'class');
      if (definedOutside.length > 0) return this.found(definedOutside, context);
      for (const type of entity.bases) {
        const base = this.classOf({ type, context });
        const inherited = base && (base.entity.name.text === name ? base : this.member(base, name));
        if (inherited) return inherited;
      }
      return undefined;
    });
  }

  classOf(written: TypeInContext): Found<Class> | undefined {
    return this.resolve(written).found;
  }

  /** Resolves aliases and template parameters, until it reaches a class or a name not declared in the workspace. */
  resolve(written: TypeInContext): TypeInContext & { found?: Found<Class> } {
    const { type, context } = written;
    if (!type || standardNames.test(qualifiedName(type.path))) return written;
    const resolved = this.withinLimits(() => {
      const bound = type.path.length === 1 ? context.bindings.get(type.path[0]) : undefined;
      if (bound) return this.resolve(bound);
      const found = this.find(type.path, context);
      if (found?.entity.kind !== 'class' && found?.entity.kind !== 'alias') return written;
      const { entity } = found;
      const inner = bind(entity, found.context, type, context);
      if (entity.kind === 'class') return { ...written, found: { entity, context: inner } };
      // `using ns::Holder;` forwards its template arguments to the target.
      const forwardsArguments =
        entity.target && lastName(entity.target) === lastName(type) && type.templateArguments.length > 0;
      if (!entity.target || !forwardsArguments) return this.resolve({ type: entity.target, context: inner });
      return this.resolve({ type: { ...type, path: entity.target.path }, context });
    });
    return resolved ?? { type: undefined, context };
  }

  private ownerOf(path: readonly string[], context: Context): Found<Class> | undefined {
    return this.classOf({ type: { path: path.slice(0, -1), templateArguments: [] }, context });
  }

  private findInScope(path: readonly string[], context: Context): Found | undefined {
    const { program } = this;
    const prefixes = [[], ...program.outline(context.file).usedNamespaces];
    let hidden: Found | undefined;
    for (let length = context.scope.length; length >= 0; length--) {
      const scope = context.scope.slice(0, length);
      const enclosing =
        length > 0 && path.length === 1 ? program.choose(program.at(scope, context.file), context.file) : undefined;
      if (enclosing?.kind === 'class' && enclosing.name.text !== path[0]) {
        const member = this.member({ entity: enclosing, context: contextOf(enclosing, context.bindings) }, path[0]);
        if (member) return member;
      }
      for (const prefix of prefixes) {
        if (this.steps++ > limits.steps) return undefined;
        const found = this.found(program.at([...scope, ...prefix, ...path], context.file).filter(canBeNamed), context);
        if (found && program.isVisible(found.entity, context.file)) return found;
        hidden ??= found;
      }
    }
    return hidden;
  }

  /** Resolves a name through a namespace alias: `short::Name` after `namespace short = a::b;`. */
  private findByAlias([first, ...rest]: readonly string[], context: Context): Found | undefined {
    const alias = rest.length > 0 ? this.findInScope([first], context)?.entity : undefined;
    return alias?.kind === 'alias' && alias.target ? this.find([...alias.target.path, ...rest], context) : undefined;
  }

  /** Handles a `using namespace` in a header, and a namespace opened by an unknown macro. */
  private findAnywhere(path: readonly string[], context: Context): Found | undefined {
    const { program } = this;
    const classes = program.endingIn(path, context.file).filter(({ kind, name, scope }) => {
      const outer = scope.slice(0, scope.length - path.length + 1);
      return (
        kind === 'class' && (outer.length === 0 || !program.at(outer, name.file).some((each) => each.kind === 'class'))
      );
    });
    return this.found(classes, context);
  }

  private found(candidates: readonly Entity[], from: Context): Found | undefined {
    const entity = this.program.choose(candidates, from.file);
    return entity && { entity, context: contextOf(entity) };
  }

  private withinLimits<T>(search: () => T | undefined): T | undefined {
    if (this.depth === 0) this.steps = 0;
    if (this.depth > limits.depth || this.steps++ > limits.steps) return undefined;
    this.depth++;
    const result = search();
    this.depth--;
    return result;
  }
}

export function contextOf(
  { name, scope }: Pick<Entity, 'name' | 'scope'>,
  bindings: Context['bindings'] = new Map(),
): Context {
  return { file: name.file, scope, bindings };
}

/** Returns the context for names in the body of a class. */
export function bodyContextOf({ entity, context }: Found<Class>): Context {
  return { ...context, scope: [...entity.scope, entity.name.text] };
}

/** False for a constructor, so that it does not hide the name of its class. */
function canBeNamed({ kind, name, scope }: Entity): boolean {
  return kind !== 'method' || name.text !== scope.at(-1);
}

function bind(template: Class | Alias, declaration: Context, use: TypeName, context: Context): Context {
  const bindings = new Map(declaration.bindings);
  for (const [index, name] of template.templateParameters.entries()) {
    if (use.templateArguments.length > 0 || !bindings.has(name)) {
      bindings.set(name, { type: use.templateArguments[index], context });
    }
  }
  return { ...declaration, bindings };
}
