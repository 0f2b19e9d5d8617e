import type { ProviderSetting } from './provider-settings';

const open = new Set<Context>();

/** A service that is costly or may be missing, so it is asked for only when it is injected. */
export class DeferredService {
  /** `refuse` takes the rest of a sentence that starts with the parameter's name. */
  constructor(readonly get: (refuse: (fault: string) => never) => unknown) {}
}

/** Holds singletons and built-in services for one run. A context with no parent serves all runs of a command. */
export class Context {
  readonly global: Context;
  /** Gives the run's `providers`. They apply to every object that is built in this context, from whichever spec. */
  providerSettings: () => Promise<readonly ProviderSetting[]> = () => Promise.resolve([]);
  private readonly singletons = new Map<string, Promise<unknown>>();
  private readonly services = new Map<string, unknown>();
  private readonly disposers: (() => unknown)[] = [];
  private disposal: Promise<void> | undefined;

  constructor(private readonly parent?: Context) {
    this.global = parent?.global ?? this;
  }

  /** Makes services available for injection. Each key is the name of a service's type. */
  addServices(services: object): void {
    for (const [name, service] of Object.entries(services)) this.services.set(name, service);
  }

  service(name: string): unknown {
    return this.services.get(name) ?? this.parent?.service(name);
  }

  singleton(key: string, build: () => Promise<unknown>): Promise<unknown> {
    const instance = this.singletons.get(key) ?? build();
    this.singletons.set(key, instance);
    return instance;
  }

  onDispose(dispose: () => unknown): void {
    this.disposers.push(dispose);
    open.add(this);
  }

  /** Runs `work` and then disposes of the context, even on failure. An error from `work` overrides a hook's error. */
  async runAndDispose<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = await work().catch(async (error: unknown) => {
      await this.dispose().catch(() => undefined);
      throw error;
    });
    await this.dispose();
    return result;
  }

  /** Runs each dispose hook once, newest first. If any hooks fail, throws the first error after all have run. */
  dispose(): Promise<void> {
    return (this.disposal ??= this.runDisposers());
  }

  private async runDisposers(): Promise<void> {
    const failures = [];
    for (let dispose; (dispose = this.disposers.pop());) {
      try {
        await dispose();
      } catch (error) {
        failures.push(error);
      }
    }
    open.delete(this);
    if (failures.length > 0) throw failures[0];
  }
}

/** Call before the process exits. Disposes of run contexts first, because their objects use the global objects. */
export async function disposeOpenContexts(): Promise<void> {
  const isGlobal = (context: Context): number => Number(context.global === context);
  for (const context of [...open].sort((left, right) => isGlobal(left) - isGlobal(right))) {
    await context.dispose().catch((error: unknown) => console.error(String(error)));
  }
}
