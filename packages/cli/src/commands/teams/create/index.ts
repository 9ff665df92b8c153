import { basename, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { FortError, RESERVED_ROUTES, RESERVED_SERVICE_NAMES, SERVICE_NAME } from '@workfort/contract';
import { assembleProject } from './project.ts';
import { TEMPLATES } from './templates.ts';
import { writeProject } from './write.ts';

export interface CreateOptions {
  template?: string;
  name?: string;
}

function serviceName(dir: string, given: string | undefined): string {
  const fromFolder = basename(resolve(dir))
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9_]+/g, '-')
    .replace(/^[-_]+|[-_]+$/g, '');
  const name = given ?? fromFolder;
  if (!SERVICE_NAME.test(name)) {
    const rule = 'up to 64 lower-case letters, digits and inner hyphens';
    throw new FortError('invalid', `"${given ?? basename(dir)}" cannot be a service's name. Give --name with ${rule}.`);
  }
  if (RESERVED_SERVICE_NAMES.includes(name) || RESERVED_ROUTES.includes(`/${name}`)) {
    throw new FortError('invalid', `The name "${name}" is reserved by the fort. Choose another with --name.`);
  }
  return name;
}

async function askForTemplate(): Promise<string> {
  const [fallback] = TEMPLATES;
  if (!process.stdin.isTTY || !process.stdout.isTTY) return fallback;
  using terminal = createInterface(process.stdin, process.stdout);
  for (;;) {
    const answer = await terminal.question(`Template (${TEMPLATES.join(', ')}) [${fallback}]: `).catch(() => {
      throw new FortError('invalid', 'Cancelled. Nothing was written.');
    });
    const template = TEMPLATES.find((name) => name === (answer.trim().toLowerCase() || fallback));
    if (template) return template;
  }
}

/** `workfort create DIR` */
export async function create(dir: string, options: CreateOptions): Promise<void> {
  const name = serviceName(dir, options.name);
  const template = options.template ?? (await askForTemplate());
  writeProject(dir, await assembleProject(template, name));
  console.log(`Created the service "${name}" in ${dir}, from the ${template} template. Next:

  cd ${/^[\w./-]+$/.test(dir) ? dir : JSON.stringify(dir)}
  npm install
  npm run dev`);
}
