import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll } from 'vitest';
import { root } from '../src/packages.ts';
import { emptyProject, testCommandLine } from './project.ts';

const project = emptyProject();

beforeAll(async () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const repository = join(project.scratch, 'hushql.git');
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const git = (...args) => project.run('git', [...author, '--git-dir', repository, '--work-tree', root, ...args], root);
  await project.run('git', ['init', '--bare', repository]);
  await git('add', '--all');
  await git('commit', '--no-verify', '--no-gpg-sign', '--message=snapshot');
  await project.install(`git+${pathToFileURL(repository)}`);
}, 900_000);

testCommandLine(project);
