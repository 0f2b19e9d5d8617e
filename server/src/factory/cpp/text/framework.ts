export const implementFactory = 'IMPLEMENT_FACTORY';
export const registerNamed = 'REGISTER_NAMED';
export const registerInitializers = 'RegisterInitializers';

export interface MemberMacro {
  required: boolean;
  /** The field that holds a member. A temporary has none, and names its type instead. */
  fieldOf?: (member: string) => string;
}

export const memberMacros: ReadonlyMap<string, MemberMacro> = new Map<string, MemberMacro>([
  ['INFACT_ADD_PARAM', { required: false, fieldOf: (member) => `_${member}` }],
  ['INFACT_ADD_PARAM_', { required: false, fieldOf: (member) => `${member}_` }],
  ['INFACT_ADD_REQUIRED_PARAM', { required: true, fieldOf: (member) => `_${member}` }],
  ['INFACT_ADD_REQUIRED_PARAM_', { required: true, fieldOf: (member) => `${member}_` }],
  ['INFACT_ADD_TEMPORARY', { required: false }],
  ['INFACT_ADD_REQUIRED_TEMPORARY', { required: true }],
]);

/** These are read as they are written and never expanded, even if the workspace holds their definitions. */
export const frameworkMacros: ReadonlySet<string> = new Set([implementFactory, registerNamed, ...memberMacros.keys()]);
