import type { AbstractType, ConcreteType, CreationContext, Default, Member, MemberReader } from './constructible';
import type { MemberDeclaration } from './declarations';
import { formatPrimitive } from './format-primitive';
import { elementTypeOf } from './type-names';

export interface Definition<Instance, Members, Temporaries> {
  /** Markdown. */
  description: string;
  members?: Members;
  /** Members that only `postInit` reads. */
  temporaries?: Temporaries;
  create(members: ValuesOf<Members>, context: CreationContext): Instance | Promise<Instance>;
  postInit?(instance: Instance, context: PostInitContext<Temporaries>): void | Promise<void>;
}

export interface PostInitContext<Temporaries> extends CreationContext {
  temporaries: ValuesOf<Temporaries>;
}

export type ValuesOf<Members> = { [Name in keyof Members]: Members[Name] extends Member<infer T> ? T : never };

type MemberTable = Record<string, Member<unknown>>;
type NoMembers = Record<never, never>;

export function abstractType<Instance>(name: string, description: string): AbstractType<Instance> {
  return { kind: 'abstract', origin: 'built-in', name, description };
}

export function concreteType<
  Base,
  Instance extends Base,
  Members extends MemberTable = NoMembers,
  Temporaries extends MemberTable = NoMembers,
>(base: AbstractType<Base>, name: string, definition: Definition<Instance, Members, Temporaries>): ConcreteType<Base> {
  const { description, members, temporaries } = definition;
  return {
    kind: 'concrete',
    origin: 'built-in',
    name,
    description,
    abstractType: base.name,
    members: [...declarationsOf(members), ...declarationsOf(temporaries).map((each) => ({ ...each, temporary: true }))],
    async construct(read, context) {
      const instance = await definition.create(await readAll(members, read), context);
      await definition.postInit?.(instance, { ...context, temporaries: await readAll(temporaries, read) });
      return instance;
    },
  };
}

function declarationsOf(members: MemberTable = {}): MemberDeclaration[] {
  return Object.entries(members).map(([name, { type, description, required, defaultValue }]) => ({
    ...type,
    name,
    type: type.name,
    description,
    required,
    temporary: false,
    defaultText: defaultValue === undefined ? undefined : formatDefault(defaultValue, elementTypeOf(type.name)),
  }));
}

function formatDefault(value: Default, type: string): string {
  if (typeof value !== 'object') return formatPrimitive(value, type);
  return 'kind' in value ? `${value.name}()` : `{${value.map((each) => formatDefault(each, type)).join(', ')}}`;
}

async function readAll<Table extends MemberTable>(
  table: Table | undefined,
  read: MemberReader,
): Promise<ValuesOf<Table>> {
  const values: Record<string, unknown> = {};
  for (const [name, member] of Object.entries(table ?? {})) values[name] = await read(name, member);
  // The cast is safe: the checker has checked each value against its member's type.
  return values as ValuesOf<Table>;
}
