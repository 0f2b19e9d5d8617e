import { getOrCompute } from '../../../base/collections/memoize';
import { Preprocessor } from '../preprocess/preprocessor';
import { byDistance, nearest, type Sources } from '../sources/sources';
import { qualifiedName, type Definition, type Entity, type MacroUse, type Outline } from './outline';
import { readOutline } from './read-outline';

/** In a large source tree, many files declare a common name. Parsing all of them would take minutes. */
const MAX_UNINCLUDED_FILES = 5;

/** The declarations of all files. Each file is parsed when it is first needed. */
export class Program {
  private readonly preprocessor: Preprocessor;
  private readonly outlines = new Map<string, Outline>();
  /** The entities of all files parsed so far, keyed by unqualified name and then by qualified name. */
  private readonly entities = new Map<string, Map<string, Entity[]>>();
  private readonly definitions = new Map<string, Definition[]>();
  private readonly fileSets = new Map<readonly string[], ReadonlySet<string>>();
  private readonly namesLookedFor = new Set<string>();

  constructor(private readonly sources: Sources) {
    this.preprocessor = new Preprocessor(sources);
  }

  macroUses(): MacroUse[] {
    return this.preprocessor.frameworkUsers.flatMap((file) => this.outline(file).macroUses);
  }

  outline(file: string): Outline {
    return getOrCompute(this.outlines, file, () => {
      const outline = readOutline(this.preprocessor.tokens(file));
      for (const [path, entities] of outline.entities) {
        const named = getOrCompute(this.entities, entities[0].name.text, () => new Map<string, Entity[]>());
        getOrCompute(named, path, () => []).push(entities[0]);
      }
      for (const definition of [...outline.definitions.values()].flat()) {
        const key = qualifiedName([...definition.owner.path.slice(-1), definition.name.text]);
        getOrCompute(this.definitions, key, () => []).push(definition);
      }
      return outline;
    });
  }

  /** Returns the entities with this qualified name that the file `from` may refer to, at most one per file. */
  at(path: readonly string[], from: string): readonly Entity[] {
    return this.named(path[path.length - 1], from).get(qualifiedName(path)) ?? [];
  }

  /** Returns the entities whose qualified name ends with `path`. */
  endingIn(path: readonly string[], from: string): Entity[] {
    const ending = `::${qualifiedName(path)}`;
    return [...this.named(path[path.length - 1], from)].flatMap(([name, all]) =>
      `::${name}`.endsWith(ending) ? all : [],
    );
  }

  /** Returns an entity's overloads, or its versions in different `#if` branches. The entity itself is first. */
  versionsOf({ name, scope }: Entity): readonly Entity[] {
    return this.outline(name.file).entities.get(qualifiedName([...scope, name.text])) ?? [];
  }

  /** Returns the out-of-line definitions of `className::name`, for every class with that name. */
  definitionsOf(className: string, name: string): readonly Definition[] {
    const { sources } = this;
    const files = name === className ? sources.constructing(name) : sources.mentioning(name);
    const withName = getOrCompute(this.fileSets, files, () => new Set(files));
    for (const file of sources.mentioning(className)) if (withName.has(file)) this.outline(file);
    return this.definitions.get(qualifiedName([className, name])) ?? [];
  }

  isVisible({ name }: Entity, from: string): boolean {
    return this.preprocessor.visibleFrom(from).has(name.file);
  }

  /** Chooses the candidate nearest to the file `from`. Candidates in files that `from` includes take priority. */
  choose<T extends Entity>(candidates: readonly T[], from: string): T | undefined {
    const visible = candidates.filter((entity) => this.isVisible(entity, from));
    return nearest(visible.length > 0 ? visible : candidates, from, ({ name }) => name.file);
  }

  private named(name: string, from: string): ReadonlyMap<string, Entity[]> {
    const search = `${name} ${from}`;
    if (!this.namesLookedFor.has(search)) this.readDeclarations(name, from);
    this.namesLookedFor.add(search);
    return this.entities.get(name) ?? new Map();
  }

  /** Parses the included files that may declare `name`. If none declares it, also parses the nearest other files. */
  private readDeclarations(name: string, from: string): void {
    const visible = this.preprocessor.visibleFrom(from);
    const files = this.sources.declaring(name);
    for (const file of files) if (visible.has(file)) this.outline(file);
    const known = [...(this.entities.get(name)?.values() ?? [])].flat();
    if (known.some((entity) => entity.kind !== 'method' && this.isVisible(entity, from))) return;
    for (const file of byDistance(files, from, (each) => each).slice(0, MAX_UNINCLUDED_FILES)) this.outline(file);
  }
}
