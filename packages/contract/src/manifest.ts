import { z } from 'zod';
import { SERVICE_NAME } from './names.ts';
import type { ServiceManifest } from './services.ts';

// Encoders in other languages write null for a field that is not set.
const optional = <T>(schema: z.ZodType<T>) => schema.nullish().transform((value) => value ?? undefined);

/** `/ui/health`. Unknown fields are ignored, so that services may be newer than the BFF. */
export const manifestSchema: z.ZodType<ServiceManifest> = z.object({
  name: z.string().regex(SERVICE_NAME, 'must be lower-case letters, digits, and inner hyphens or underscores'),
  label: z.string().trim().min(1).max(200),
  route: z
    .string()
    .max(200)
    .regex(/^(?:\/(?!\.{1,2}(?:\/|$))[\w.~-]+)*\/?$/, 'must be a plain path, such as /notes')
    .min(1)
    .transform((route) => route.replace(/(?<=.)\/$/, '')),
  ws_paths: optional(z.array(z.string().max(200)).max(100)),
  version: optional(z.union([z.string().max(200), z.number().transform(String)])),
  display: optional(z.enum(['nav', 'menu'])),
  admin_only: optional(z.boolean()),
  dev: optional(z.boolean()),
});
