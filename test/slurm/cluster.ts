import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { vi } from 'vitest';

export const LARGEST_ARRAY = 2;

/** Starts a real Slurm of one node on loopback, and points `SLURM_CONF` at it. Returns how to stop it. */
export async function startCluster(accounting: 'with accounting' | 'no accounting') {
  // The daemons listen on the address of the machine's name.
  const { address } = await lookup(os.hostname(), 4);
  if (!address.startsWith('127.')) throw new Error(`${os.hostname()} must be a loopback address in /etc/hosts.`);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'slurm-'));
  fs.chmodSync(folder, 0o755);
  const at = (name: string) => path.join(folder, name);
  const [host, user] = [os.hostname().split('.')[0], os.userInfo().username];
  const databasePort = await freePort();
  const accountingPort = await freePort();
  const hasAccounting = accounting === 'with accounting';
  const settings = {
    ...(hasAccounting && {
      AccountingStorageType: 'accounting_storage/slurmdbd',
      AccountingStorageHost: address,
      AccountingStoragePort: accountingPort,
      AccountingStoragePass: at('munge.socket'),
      AccountingStorageEnforce: 'limits',
    }),
    ClusterName: 'test',
    SlurmctldHost: `${host}(${address})`,
    SlurmctldPort: await freePort(),
    SlurmdPort: await freePort(),
    SlurmUser: user,
    SlurmdUser: user,
    AuthInfo: `socket=${at('munge.socket')}`,
    CommunicationParameters: 'NoInAddrAny,NoCtldInAddrAny',
    ProctrackType: 'proctrack/linuxproc',
    TaskPlugin: 'task/none',
    MpiDefault: 'none',
    SlurmdParameters: 'config_overrides',
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_CPU_Memory',
    DefMemPerCPU: 100,
    SchedulerParameters: 'batch_sched_delay=0,sched_interval=1',
    MaxArraySize: LARGEST_ARRAY,
    KillWait: 5,
    StateSaveLocation: at('state'),
    SlurmdSpoolDir: at('spool'),
    SlurmctldPidFile: at('slurmctld.pid'),
    SlurmdPidFile: at('slurmd.pid'),
    NodeName: `${host} NodeAddr=${address} CPUs=3 RealMemory=4000`,
  };
  const accountingSettings = {
    AuthInfo: settings.AuthInfo,
    CommunicationParameters: 'NoInAddrAny',
    DbdHost: host,
    DbdAddr: address,
    DbdPort: accountingPort,
    SlurmUser: user,
    PidFile: at('slurmdbd.pid'),
    StorageType: 'accounting_storage/mysql',
    StorageHost: '127.0.0.1',
    StoragePort: databasePort,
  };
  const linesOf = (some: object) => Object.entries(some).map(([key, value]) => `${key}=${value}`);
  const lines = linesOf(settings);
  fs.writeFileSync(at('slurmdbd.conf'), `${linesOf(accountingSettings).join('\n')}\n`, { mode: 0o600 });
  const partitions = ['PartitionName=main Nodes=ALL Default=YES', 'PartitionName=words Nodes=ALL'];
  fs.writeFileSync(at('slurm.conf'), `${[...lines, ...partitions].join('\n')}\n`);
  fs.writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
  fs.mkdirSync(at('spool'));
  process.env.SLURM_CONF = at('slurm.conf');

  const daemons: ChildProcess[] = [];
  const start = (name: string, ...args: string[]) => {
    const log = fs.openSync(at(`${name}.log`), 'w');
    daemons.unshift(spawn(`/usr/sbin/${name}`, args, { stdio: ['ignore', log, log] }));
  };
  const stop = async () => {
    for (const daemon of daemons) if (daemon.exitCode === null && daemon.kill()) await once(daemon, 'exit');
    fs.rmSync(folder, { recursive: true, force: true });
  };
  const until = (isReady: () => boolean) => vi.waitUntil(isReady, { timeout: 60_000, interval: 200 });
  try {
    const files = {
      socket: 'munge.socket',
      'key-file': 'munge.key',
      'pid-file': 'munged.pid',
      'seed-file': 'munge.seed',
    };
    start('munged', '--foreground', '--force', ...Object.entries(files).map(([flag, name]) => `--${flag}=${at(name)}`));
    await until(() => fs.existsSync(at('munge.socket')));
    if (hasAccounting) {
      // Slurm's stored procedures need the system tables.
      execFileSync('mariadb-install-db', ['--no-defaults', `--datadir=${at('database')}`, `--user=${user}`]);
      const places = [`--datadir=${at('database')}`, `--socket=${at('database.socket')}`, `--port=${databasePort}`];
      start(
        'mariadbd',
        '--no-defaults',
        ...places,
        '--bind-address=127.0.0.1',
        '--skip-grant-tables',
        `--user=${user}`,
      );
      await until(() => fs.existsSync(at('database.socket')));
      start('slurmdbd', '-D');
      await until(() => spawnSync('sacctmgr', ['--immediate', 'add', 'cluster', 'test']).status === 0);
      slurm('sacctmgr', '--immediate', 'add', 'account', 'lab');
      slurm('sacctmgr', '--immediate', 'add', 'user', user, 'account=lab', 'defaultaccount=lab');
    }
    start('slurmctld', '-D');
    start('slurmd', '-D');
    await until(() => slurm('sinfo', '--noheader', '--format=%T').trim() === 'idle');
  } catch (error) {
    for (const log of fs.readdirSync(folder).filter((name) => name.endsWith('.log')))
      console.error(fs.readFileSync(at(log), 'utf8'));
    await stop();
    throw error;
  }
  return stop;
}

/** Sets the user's `MaxSubmitJobs`, and waits until the controller enforces it. Needs accounting. */
export async function limitSubmittedJobs(count: number): Promise<void> {
  const user = os.userInfo().username;
  slurm('sacctmgr', '--immediate', 'modify', 'user', user, 'set', `MaxSubmitJobs=${count}`);
  const isKnown = () => slurm('scontrol', 'show', 'assoc_mgr', 'flags=assoc').includes(` MaxSubmitJobs=${count}(`);
  await vi.waitUntil(isKnown, { timeout: 60_000, interval: 200 });
}

export function slurm(command: string, ...args: string[]): string {
  return execFileSync(command, args, { encoding: 'utf8' });
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}
