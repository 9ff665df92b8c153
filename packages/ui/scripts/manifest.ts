import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import type { ClassMember, CustomElementDeclaration, Package } from 'custom-elements-manifest';

export const packageDir: string = join(import.meta.dirname, '..');

/** Overrides of the platform's and Lit's own members have no comment, and are not the kit's API. */
function isPublic(member: ClassMember): boolean {
  return (
    Boolean(member.description) &&
    !member.static &&
    !member.name.startsWith('#') &&
    (member.privacy ?? 'public') === 'public'
  );
}

/** The Custom Elements Manifest of the kit, read from its source and comments. */
export function buildManifest(): Package {
  const files = globSync('src/{elements/*,lib}/*.ts', { cwd: packageDir }).sort();
  const modules = files.map((file) =>
    ts.createSourceFile(
      file.replaceAll('\\', '/'),
      readFileSync(join(packageDir, file), 'utf8'),
      ts.ScriptTarget.Latest,
      true,
    ),
  );
  const analysed: Package = create({ modules, plugins: litPlugin() });
  return {
    schemaVersion: analysed.schemaVersion,
    modules: analysed.modules.flatMap(({ declarations = [] }) =>
      (declarations as CustomElementDeclaration[])
        .filter(({ tagName }) => tagName)
        .map(({ superclass: _, members = [], events = [], ...element }) => {
          const path = `dist/elements/${element.tagName?.slice('wf-'.length)}.js`;
          const declaration = { name: element.name, module: path };
          return {
            kind: 'javascript-module',
            path,
            declarations: [
              {
                ...element,
                members: members.filter(isPublic),
                events: events.filter(({ description }) => description),
              },
            ],
            exports: [
              { kind: 'js', name: element.name, declaration },
              { kind: 'custom-element-definition', name: element.tagName as string, declaration },
            ],
          };
        }),
    ),
  };
}
