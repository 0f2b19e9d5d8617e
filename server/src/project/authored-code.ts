import path from 'node:path';
import { InputError } from '../base/input-error';
import { elementTypeOf, isPrimitiveType } from '../factory/type-names';
import { primitive } from '../factory/type-token';
import { holdsAuthoredModel } from '../nbest/run/model-files';
import { runOptionEntries } from '../nbest/run/run-options';
import { resolveConfigFile, type ResolvedConfig, type TrainRequest } from './config-file';
import { type RerankingRequest, specOfFlag } from './master-config';
import { withConfigFolder } from './recipe-spec';
import { factoryFilesNeededBy, loadSpec, type SpecInput } from './spec-file';

/** Whether one of the request's specs, or its saved model, needs a type from a `*.factory.ts`. False if a spec cannot be read. */
export async function mayRunAuthoredCode(request: ResolvedConfig | TrainRequest | RerankingRequest): Promise<boolean> {
  try {
    if ('language' in request) return await mayRunAuthoredCode(await resolveConfigFile(request));
    if ('settings' in request) {
      const { config, configFile } = request.settings;
      if (config.spec === undefined) return false;
      return (await factoryFilesNeededBy({ file: config.spec }, withConfigFolder(configFile, request))).length > 0;
    }
    const found = await Promise.all(specsOf(request).map((spec) => factoryFilesNeededBy(spec, request)));
    return found.flat().length > 0 || (await namesAuthoredModel(request));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function namesAuthoredModel(request: RerankingRequest): Promise<boolean> {
  const { configFile, flags, workingDirectory } = request;
  const config = configFile === undefined ? undefined : await loadSpec({ file: configFile }, request);
  const file = flags?.model_file ?? (await config?.get('model_file', primitive.string));
  return typeof file === 'string' && holdsAuthoredModel(path.resolve(workingDirectory, file));
}

function specsOf({ configFile, flags = {}, workingDirectory }: RerankingRequest): SpecInput[] {
  const ofFlags = runOptionEntries.flatMap(([name, option]) => {
    const flag = flags[name];
    const isSpec = typeof flag === 'string' && !isPrimitiveType(elementTypeOf(option.type.name));
    return isSpec ? specOfFlag(flag, option, workingDirectory) : [];
  });
  return configFile === undefined ? ofFlags : [{ file: configFile }, ...ofFlags];
}
