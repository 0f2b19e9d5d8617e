import { CppTypeIndex } from '../../../../server/src/factory/cpp/cpp-type-index';
import type { ConcreteDeclaration, MemberDeclaration } from '../../../../server/src/factory/declarations';

export type Files = string | Record<string, string>;

export function indexOf(files: Files) {
  const index = new CppTypeIndex();
  for (const [name, text] of Object.entries(typeof files === 'string' ? { 'main.cc': files } : files)) {
    index.setFile(`/project/${name}`, text);
  }
  return index;
}

/** `Base` for an abstract type, and `Base Name(int size*, ? other, ~int temporary = 1, ...)` for a concrete one. */
export function signatures(files: Files) {
  return indexOf(files)
    .declarations()
    .map((each) => (each.kind === 'abstract' ? each.name : `${each.abstractType} ${each.name}(${memberList(each)})`));
}

export function concrete(files: Files, name: string) {
  const declarations = indexOf(files).declarations();
  return declarations.find((each) => each.kind === 'concrete' && each.name === name) as ConcreteDeclaration;
}

/** The members of a filter with this class body. `before` comes ahead of the class. */
export function membersOf(body: string, before = '') {
  return memberList(concrete(filter(body, before), 'Echo'));
}

export function filter(body: string, before = '') {
  return `class Filter : public infact::FactoryConstructible {};
    IMPLEMENT_FACTORY(Filter)
    ${before}
    class Echo : public Filter {
      ${body}
    };
    REGISTER_NAMED(Echo, Echo, Filter)`;
}

export function registers(statements: string) {
  return `void RegisterInitializers(Initializers &initializers) override {\n${statements}\n}\n`;
}

function memberList({ members, hasUnknownMembers }: ConcreteDeclaration) {
  return [...members.map(formatMember), ...(hasUnknownMembers ? ['...'] : [])].join(', ');
}

function formatMember({ name, type, required, temporary, defaultText }: MemberDeclaration) {
  return `${temporary ? '~' : ''}${type ?? '?'} ${name}${required ? '*' : ''}${defaultText ? ` = ${defaultText}` : ''}`;
}
