import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { vi } from 'vitest';

export const LARGEST_ARRAY = 2;

/** Starts a real Slurm of one node on loopback, with no accounting, and points `SLURM_CONF` at it. Returns how to stop it. */
export async function startCluster() {
  // The daemons listen on the address of the machine's name.
  const { address } = await lookup(os.hostname(), 4);
  if (!address.startsWith('127.')) throw new Error(`${os.hostname()} must be a loopback address in /etc/hosts.`);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'slurm-'));
  fs.chmodSync(folder, 0o755);
  const at = (name: string) => path.join(folder, name);
  const [host, user] = [os.hostname().split('.')[0], os.userInfo().username];
  const settings = {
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
  const lines = Object.entries(settings).map(([key, value]) => `${key}=${value}`);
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
