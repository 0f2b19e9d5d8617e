import { InputError } from '../base/input-error';
import { elementTypeOf, isPrimitiveType } from '../factory/type-names';
import { runOptionEntries } from '../nbest/run/run-options';
import { loadSettings, type TrainRequest } from './config-file';
import { specOfFlag, type RerankingRequest } from './master-config';
import { besideConfig } from './recipe-spec';
import { factoryFilesNeededBy, type SpecInput } from './spec-file';

/** Whether one of the request's specs looks to a `*.factory.ts` for a type. False if it cannot even be read. */
export async function mayRunAuthoredCode(request: TrainRequest | RerankingRequest): Promise<boolean> {
  try {
    if ('language' in request) {
      const { config, configFile } = (await loadSettings(request)).settings;
      if (config.spec === undefined) return false;
      return (await factoryFilesNeededBy({ file: config.spec }, besideConfig(configFile, request))).length > 0;
    }
    const found = await Promise.all(specsOf(request).map((spec) => factoryFilesNeededBy(spec, request)));
    return found.flat().length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function specsOf({ configFile, flags = {}, workingDirectory }: RerankingRequest): SpecInput[] {
  const ofFlags = runOptionEntries.flatMap(([name, option]) => {
    const flag = flags[name];
    const isSpec = typeof flag === 'string' && !isPrimitiveType(elementTypeOf(option.type.name));
    return isSpec ? specOfFlag(flag, option, workingDirectory) : [];
  });
  return configFile === undefined ? ofFlags : [{ file: configFile }, ...ofFlags];
}
