import type { Command } from 'commander';
import type { AbstractDeclaration, ConcreteDeclaration, Documented } from '../../factory/declarations';
import { printFactories, printMember, printSignature } from '../../factory/print';
import type { Registry } from '../../factory/registry';
import { describeMemberFacts } from '../../languages/infact/editing/describe';
import { findNearestName } from '../../languages/nearest-name';
import { readRegistry } from '../../project/source-index';
import { typesOption } from './arguments';
import { formatExamples, exitStatus, printJson, printLine, shortPath } from './output';

interface TypesOptions {
  types?: string[];
  json?: true;
}

export function addTypesCommand(program: Command): void {
  program
    .command('types')
    .summary('list the types that InFact files can use')
    .description('List each abstract type with its concrete types. Optional members are in brackets.')
    .argument('[name]', 'describe this type in full')
    .addOption(typesOption())
    .option('--json', 'print the declarations as JSON')
    .addHelpText('after', formatExamples('rerank types', 'rerank types Model', 'rerank types Cow --types src'))
    .action(listTypes);
}

async function listTypes(name: string | undefined, { types = [], json }: TypesOptions): Promise<void> {
  const registry = await readRegistry(types);
  const all = [...registry.abstractTypes, ...registry.concreteTypes, ...registry.providers];
  const chosen = all.filter(
    (each) => name === undefined || each.name === name || (each.kind === 'concrete' && each.abstractType === name),
  );
  if (name !== undefined && chosen.length === 0) return reportUnknownType(name, registry);
  if (json) return printJson({ types: chosen });
  for (const line of name === undefined ? printFactories(registry) : chosen.flatMap(describe)) printLine(line);
}

function reportUnknownType(name: string, { abstractTypes, concreteTypes }: Registry): void {
  const suggestion = findNearestName(
    name,
    [...abstractTypes, ...concreteTypes].map((each) => each.name),
  );
  console.error(`error: Unknown type "${name}".${suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`}`);
  process.exitCode = exitStatus.failed;
}

function describe(type: AbstractDeclaration | ConcreteDeclaration): string[] {
  if (type.kind === 'abstract') return [type.name, ...indent(documentationOf(type)), ''];
  const members = type.members.flatMap((member) => [
    printMember(member),
    ...indent([...(member.description?.split('\n') ?? []), describeMemberFacts(member)]),
  ]);
  return [`${printSignature(type)}: ${type.abstractType}`, ...indent([...documentationOf(type), ...members]), ''];
}

function documentationOf({ description, location }: Documented): string[] {
  const place = location ? [`${shortPath(location.file)}:${location.line}:${location.column}`] : [];
  return [...(description?.split('\n') ?? []), ...place];
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`.trimEnd());
}
