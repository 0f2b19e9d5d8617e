import { remember } from '../../../base/collections/once-each';
import { Preprocessor } from '../preprocess/preprocessor';
import { byDistance, nearest, type Sources } from '../sources/sources';
import { qualifiedName, type Definition, type Entity, type MacroUse, type Outline } from './outline';
import { readOutline } from './read-outline';

/** A common name is declared all over a large tree, and reading every such file would take minutes. */
const maximumUnincludedFiles = 5;

/** The declarations of all files, each file read when it is first needed. */
export class Program {
  private readonly preprocessor: Preprocessor;
  private readonly outlines = new Map<string, Outline>();
  /** By their own name, from all files read so far. */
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
    return remember(this.outlines, file, () => {
      const outline = readOutline(this.preprocessor.tokens(file));
      for (const [path, entities] of outline.entities) {
        const named = remember(this.entities, entities[0].name.text, () => new Map<string, Entity[]>());
        remember(named, path, () => []).push(entities[0]);
      }
      for (const definition of [...outline.definitions.values()].flat()) {
        const key = qualifiedName([...definition.owner.path.slice(-1), definition.name.text]);
        remember(this.definitions, key, () => []).push(definition);
      }
      return outline;
    });
  }

  /** The entities with this qualified name that `from` may mean, one from each file that has any. */
  at(path: readonly string[], from: string): readonly Entity[] {
    return this.named(path[path.length - 1], from).get(qualifiedName(path)) ?? [];
  }

  /** The entities whose qualified name ends in `path`. */
  endingIn(path: readonly string[], from: string): Entity[] {
    const ending = `::${qualifiedName(path)}`;
    return [...this.named(path[path.length - 1], from)].flatMap(([name, all]) =>
      `::${name}`.endsWith(ending) ? all : [],
    );
  }

  /** The overloads of an entity, or its versions under different `#if` branches. It is the first of them. */
  versionsOf({ name, scope }: Entity): readonly Entity[] {
    return this.outline(name.file).entities.get(qualifiedName([...scope, name.text])) ?? [];
  }

  /** The out-of-line definitions of `className::name`, for any class of that name. */
  definitionsOf(className: string, name: string): readonly Definition[] {
    const { sources } = this;
    const files = name === className ? sources.constructing(name) : sources.mentioning(name);
    const withName = remember(this.fileSets, files, () => new Set(files));
    for (const file of sources.mentioning(className)) if (withName.has(file)) this.outline(file);
    return this.definitions.get(qualifiedName([className, name])) ?? [];
  }

  isVisible({ name }: Entity, from: string): boolean {
    return this.preprocessor.visibleFrom(from).has(name.file);
  }

  /** Of rivals, the one that `from` includes, or else the nearest. */
  choose<T extends Entity>(rivals: readonly T[], from: string): T | undefined {
    const visible = rivals.filter((entity) => this.isVisible(entity, from));
    return nearest(visible.length > 0 ? visible : rivals, from, ({ name }) => name.file);
  }

  private named(name: string, from: string): ReadonlyMap<string, Entity[]> {
    const search = `${name} ${from}`;
    if (!this.namesLookedFor.has(search)) this.readDeclarations(name, from);
    this.namesLookedFor.add(search);
    return this.entities.get(name) ?? new Map();
  }

  /** Reads the included files that may declare a name. Only if none does, it reads the nearest of the others. */
  private readDeclarations(name: string, from: string): void {
    const visible = this.preprocessor.visibleFrom(from);
    const files = this.sources.declaring(name);
    for (const file of files) if (visible.has(file)) this.outline(file);
    const known = [...(this.entities.get(name)?.values() ?? [])].flat();
    if (known.some((entity) => entity.kind !== 'method' && this.isVisible(entity, from))) return;
    for (const file of byDistance(files, from, (each) => each).slice(0, maximumUnincludedFiles)) this.outline(file);
  }
}
