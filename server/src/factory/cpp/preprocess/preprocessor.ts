import { getOrCompute } from '../../../base/collections/memoize';
import { nearest, type Sources } from '../sources/sources';
import { frameworkMacros, registerInitializers } from '../text/infact-macros';
import { looksLikeMacro } from '../text/token-trees';
import { tokenize, tokenizeDirectives, type Line, type Token } from '../text/tokenize';
import { liveLines } from './conditionals';
import { Expander, type FindMacro } from './expander';
import { parseMacro, type Macro } from './macro';

interface Directives {
  includes: readonly string[];
  macros: readonly Macro[];
}

/** One include of a large library in the workspace can lead to thousands more. */
const MAX_VISIBLE_FILES = 200;

/** Preprocesses each file separately. An `#include` imports macros, but no code. */
export class Preprocessor {
  /** The files that use InFact's macros or `RegisterInitializers`, directly or through wrapper macros. */
  readonly frameworkUsers: readonly string[];
  /** InFact's own macros, `RegisterInitializers`, and every macro whose expansion uses one of them. */
  private readonly wrappers = new Set([...frameworkMacros, registerInitializers]);
  private readonly directives = new Map<string, Directives>();
  private readonly visibleFiles = new Map<string, ReadonlySet<string>>();
  /** The macros of all files whose directives have been read, keyed by name. */
  private readonly macros = new Map<string, Macro[]>();

  constructor(private readonly sources: Sources) {
    const users = new Set<string>();
    for (const wrapper of this.wrappers) {
      for (const file of sources.mentioning(wrapper)) {
        users.add(file);
        for (const macro of this.directivesOf(file).macros) if (uses(macro, wrapper)) this.wrappers.add(macro.name);
      }
    }
    this.frameworkUsers = [...users].sort();
  }

  tokens(file: string): Token[] {
    const visible = this.visibleFrom(file);
    const own = new Map<string, Macro | undefined>();
    const findMacro: FindMacro = (name, next) => {
      if (frameworkMacros.has(name.text)) return undefined;
      return own.has(name.text) ? own.get(name.text) : this.findElsewhere(name, next, file, visible);
    };
    const expander = new Expander(findMacro);
    const expanded: Token[][] = [];
    let code: Line[] = [];
    for (const line of liveLines(tokenize(file, this.sources.text(file)))) {
      if (line[0].text !== '#') code.push(line);
      else if (line.length > 2 && ['define', 'undef'].includes(line[1].text)) {
        expanded.push(expander.expand(code.flat()));
        code = [];
        own.set(line[2].text, this.redefine(own.get(line[2].text), parseMacro(line)));
      }
    }
    return [...expanded, expander.expand(code.flat())].flat();
  }

  /** Returns the file and everything that it includes, transitively, in breadth-first order. */
  visibleFrom(file: string): ReadonlySet<string> {
    return getOrCompute(this.visibleFiles, file, () => {
      const visible = new Set([file]);
      for (const each of visible) {
        const { includes } = this.directivesOf(each);
        for (const included of includes.slice(0, MAX_VISIBLE_FILES - visible.size)) visible.add(included);
      }
      return visible;
    });
  }

  /** Two definitions with no `#undef` between them are in different `#if` branches. Prefer the one that uses InFact. */
  private redefine(earlier: Macro | undefined, later: Macro | undefined): Macro | undefined {
    return earlier && later && this.isWrapper(earlier) && !this.isWrapper(later) ? earlier : later;
  }

  private findElsewhere(
    name: Token,
    next: Token | undefined,
    file: string,
    visible: ReadonlySet<string>,
  ): Macro | undefined {
    const definitions = (): Macro[] => this.macros.get(name.text)?.filter((macro) => macro.file !== file) ?? [];
    const included = definitions().filter((macro) => visible.has(macro.file));
    if (included.length > 0) return this.choose(included, file);
    // The build may generate or force an include, so search all files for a name that is clearly a macro call.
    if (!this.wrappers.has(name.text) && !(next?.text === '(' && looksLikeMacro(name))) return undefined;
    for (const each of this.sources.declaring(name.text)) this.directivesOf(each);
    return this.choose(
      definitions().filter((macro) => macro.parameters ?? this.isWrapper(macro)),
      file,
    );
  }

  private choose(macros: readonly Macro[], from: string): Macro | undefined {
    const wrappers = macros.filter((macro) => this.isWrapper(macro));
    return nearest(wrappers.length > 0 ? wrappers : macros, from, ({ file }) => file);
  }

  private isWrapper({ name, body }: Macro): boolean {
    return this.wrappers.has(name) && body.some(({ text }) => this.wrappers.has(text));
  }

  private directivesOf(file: string): Directives {
    return getOrCompute(this.directives, file, () => {
      const lines = liveLines(tokenizeDirectives(file, this.sources.text(file)));
      const macros = lines.flatMap((line) => parseMacro(line) ?? []);
      for (const macro of macros) getOrCompute(this.macros, macro.name, () => []).push(macro);
      const spellings = lines.filter((line) => line[1]?.text === 'include').map(includedSpelling);
      return { macros, includes: spellings.flatMap((spelling) => this.sources.included(spelling, file) ?? []) };
    });
  }
}

/** True if a macro's body contains `word`, or may build it by token pasting, as in `REGISTER_##KIND`. */
function uses({ body }: Macro, word: string): boolean {
  return body.some(({ text }, index) => text === word || (body[index + 1]?.text === '##' && word.startsWith(text)));
}

function includedSpelling(line: Line): string {
  return line
    .slice(2)
    .map(({ text }) => text)
    .join('')
    .slice(1, -1);
}
