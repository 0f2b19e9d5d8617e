export const implementFactory = 'IMPLEMENT_FACTORY';
export const registerNamed = 'REGISTER_NAMED';
export const registerInitializers = 'RegisterInitializers';

export interface MemberMacro {
  required: boolean;
  /** Returns the name of the field that stores a member. Not set for a temporary, which has a type but no field. */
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

/** These macros are never expanded, even if the workspace contains their definitions. */
export const frameworkMacros: ReadonlySet<string> = new Set([implementFactory, registerNamed, ...memberMacros.keys()]);
