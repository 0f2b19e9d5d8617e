import { InputError } from '../base/input-error';
import {
  isConstructible,
  type CreationContext,
  type Default,
  type Environment,
  type InstancesOf,
  type Member,
  type MemberReader,
} from './constructible';
import type { TypeToken } from './type-token';
import { lookUp, placeOf, type ObjectValue, type Scope, type Value, type SourceElement } from './value';

/** Resolves the path `name`, written in the file `writtenIn`, to an absolute path. */
export type PathResolver = (name: string, writtenIn: string) => string;

/** Constructs a type that is written in TypeScript. */
export type AuthoredConstructor = (object: ObjectValue, read: MemberReader) => Promise<unknown>;

/** Constructs the values of a program that has no errors. Each object is constructed once, when first needed. */
export class Instances {
  private readonly objects = new Map<ObjectValue, Promise<unknown>>();

  /** If `constructAuthored` is omitted, no user code can run. */
  constructor(
    private readonly resolvePath: PathResolver,
    private readonly constructAuthored?: AuthoredConstructor,
    private readonly onPipedPath?: (file: string) => void,
  ) {}

  environmentOf(scope: Scope): Environment {
    const get = async <T>(name: string, type: TypeToken<T>): Promise<T | undefined> => {
      const variable = lookUp(scope, name);
      if (variable === undefined) return undefined;
      if (variable.type !== type.name) throw wrongTypeError(`"${name}"`, variable, type);
      return (await this.construct(variable.value, type)) as T | undefined;
    };
    return {
      get,
      async getMany<Types extends Record<string, TypeToken<unknown>>>(types: Types) {
        const instances: Record<string, unknown> = {};
        for (const [name, type] of Object.entries(types)) instances[name] = await get(name, type);
        return instances as InstancesOf<Types>;
      },
    };
  }

  /** Constructs a spec that is not assigned to a variable. */
  async constructSpec<T>(value: Value, type: TypeToken<T>): Promise<T> {
    if (value.type !== type.name) throw wrongTypeError('This spec', value, type);
    return (await this.construct(value, type)) as T;
  }

  private async construct(value: Value, type: TypeToken<unknown>): Promise<unknown> {
    switch (value.kind) {
      case 'null':
        return undefined;
      case 'primitive': {
        const resolvePath = (name: string): string => this.resolvePath(name, value.source.file);
        const resolveForPipe = (name: string): string => {
          const file = resolvePath(name);
          this.onPipedPath?.(file);
          return file;
        };
        if (type.refine) return type.refine(value.value, { place: placeOf(value), resolvePath: resolveForPipe });
        return type.isFile ? resolvePath(String(value.value)) : value.value;
      }
      case 'list':
        return mapSequentially(value.elements, (element) => {
          if (element.kind !== 'null') return this.construct(element, type);
          throw InputError.at(placeOf(element), 'bad-value', 'This list cannot contain nullptr.');
        });
      case 'object': {
        const instance = this.objects.get(value) ?? this.constructObject(value);
        this.objects.set(value, instance);
        return instance;
      }
    }
  }

  private constructObject(object: ObjectValue): Promise<unknown> {
    const { declaration, members } = object;
    const read = async (name: string, { type, defaultValue }: Member<unknown>): Promise<unknown> => {
      const given = members.find((member) => member.name === name)?.value;
      if (given !== undefined && given.kind !== 'null') return this.construct(given, type);
      return defaultValue === undefined ? undefined : this.constructDefault(defaultValue, object);
    };
    if (isConstructible(declaration)) return declaration.construct(read, this.contextOf(object));
    if (declaration.origin === 'typescript' && this.constructAuthored) return this.constructAuthored(object, read);
    const message = `${declaration.name} cannot be constructed here, because its source file is only analysed and is not run.`;
    throw InputError.at(placeOf(object), 'not-constructible', message);
  }

  private async constructDefault(value: Default, owner: ObjectValue): Promise<unknown> {
    if (typeof value !== 'object') return value;
    if (!('kind' in value)) return mapSequentially(value, (element) => this.constructDefault(element, owner));
    const implied = { ...owner, declaration: value, members: [] };
    const context = { ...this.contextOf(implied), specText: `${value.name}()` };
    const read = async (_: string, { defaultValue }: Member<unknown>): Promise<unknown> =>
      defaultValue === undefined ? undefined : this.constructDefault(defaultValue, owner);
    return value.construct(read, context);
  }

  private contextOf(object: ObjectValue): CreationContext {
    const { source, span, members, scope } = object;
    return {
      environment: this.environmentOf(scope),
      specText: source.text.slice(span.start, span.end),
      place: placeOf(object),
      errorAt: (member, message) =>
        InputError.at(placeOf(members.find(({ name }) => name === member) ?? object), 'bad-value', message),
    };
  }
}

function wrongTypeError(subject: string, found: SourceElement, wanted: TypeToken<unknown>): InputError {
  return InputError.at(placeOf(found), 'wrong-type', `${subject} must be of type ${wanted.name}, not ${found.type}.`);
}

/** Runs sequentially, so that objects are constructed in source order. */
async function mapSequentially<Item>(
  items: readonly Item[],
  work: (item: Item) => Promise<unknown>,
): Promise<unknown[]> {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}
