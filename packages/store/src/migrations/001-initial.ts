/**
 * Both engines read this SQL as it is: SQLite keeps a `timestamptz` as ISO text and a `boolean` as 0 or 1, and would
 * allow a null primary key. Checks are named so that a later migration can replace one without rebuilding its table.
 */
export const initial: string = `
-- better-auth's four tables, with its username plugin's columns and a few of ours.
create table "user" (
  id text not null primary key,
  username text not null unique,
  "displayUsername" text,
  email text not null unique,
  "emailVerified" boolean not null default false,
  name text not null,
  "displayName" text,
  image text,
  type text not null default 'user' constraint user_type check (type in ('user', 'agent', 'service')),
  disabled boolean not null default false,
  "createdAt" timestamptz not null,
  "updatedAt" timestamptz not null
);

create table session (
  id text not null primary key,
  "userId" text not null references "user" on delete cascade,
  token text not null unique,
  "ipAddress" text,
  "userAgent" text,
  "oidcSid" text,
  "expiresAt" timestamptz not null,
  "createdAt" timestamptz not null,
  "updatedAt" timestamptz not null
);
create index session_owner on session ("userId");
create index session_expiry on session ("expiresAt");
create index session_oidc on session ("oidcSid") where "oidcSid" is not null;

create table account (
  id text not null primary key,
  "userId" text not null references "user" on delete cascade,
  "providerId" text not null,
  "accountId" text not null,
  password text,
  "accessToken" text,
  "refreshToken" text,
  "idToken" text,
  scope text,
  "accessTokenExpiresAt" timestamptz,
  "refreshTokenExpiresAt" timestamptz,
  "createdAt" timestamptz not null,
  "updatedAt" timestamptz not null,
  unique ("providerId", "accountId")
);
create index account_user on account ("userId");

create table verification (
  id text not null primary key,
  identifier text not null,
  value text not null,
  "expiresAt" timestamptz not null,
  "createdAt" timestamptz not null,
  "updatedAt" timestamptz not null
);
create index verification_identifier on verification (identifier);

-- The sessions of an external auth service that were issued through this fort.
create table "boundSession" (
  id text not null primary key,
  "expiresAt" timestamptz not null
);
create index bound_session_expiry on "boundSession" ("expiresAt");

create table "group" (
  id text not null primary key,
  name text not null unique,
  description text not null default '',
  "createdAt" timestamptz not null
);
insert into "group" (id, name, description, "createdAt") values
  ('everyone', 'everyone', 'Everyone who is signed in', '1970-01-01T00:00:00.000Z'),
  ('admins', 'admins', 'Those who administer this fort', '1970-01-01T00:00:00.000Z');

create table membership (
  "groupId" text not null references "group" on delete cascade,
  "userId" text not null references "user" on delete cascade,
  source text not null constraint membership_source check (source in ('manual', 'oidc')),
  primary key ("groupId", "userId", source)
);
create index membership_user on membership ("userId");

-- "restricted" outlives the mappings, so that removing an app's last group does not open it to everyone.
create table app (
  name text not null primary key,
  settings text not null,
  restricted boolean not null,
  "createdAt" timestamptz not null,
  "updatedAt" timestamptz not null
);

create table "roleMapping" (
  app text not null references app on delete cascade,
  position integer not null,
  "groupId" text not null references "group" on delete cascade,
  role text not null,
  primary key (app, position)
);
create index role_mapping_group on "roleMapping" ("groupId");

create table "apiKey" (
  id text not null primary key,
  hash text not null unique,
  prefix text not null,
  "userId" text not null references "user" on delete cascade,
  name text not null,
  service text,
  "createdAt" timestamptz not null,
  "expiresAt" timestamptz,
  "lastUsedAt" timestamptz
);
create index api_key_user on "apiKey" ("userId");

create table "signingKey" (
  kid text not null primary key,
  state text not null constraint signing_key_state check (state in ('next', 'active', 'retired')),
  "publicJwk" text not null,
  "encryptedPrivateKey" text not null,
  "createdAt" timestamptz not null,
  "activatedAt" timestamptz,
  "retiredAt" timestamptz
);
create unique index signing_key_in_use on "signingKey" (state) where state <> 'retired';

create table audit (
  id text not null primary key,
  "createdAt" timestamptz not null,
  "lastAt" timestamptz not null,
  action text not null,
  actor text,
  "actorId" text,
  address text,
  target text,
  outcome text not null,
  detail text,
  count integer not null,
  bucket text unique
);
create index audit_time on audit ("createdAt");
create index audit_action on audit (action, id);
create index audit_actor on audit (actor, id);

create table notification (
  id text not null primary key,
  service text not null,
  title text not null,
  body text,
  urgency text not null,
  route text,
  "createdAt" timestamptz not null
);

-- No reference to "user" in these two: the users of an external auth service have no row there.
create table delivery (
  "userId" text not null,
  "notificationId" text not null references notification on delete cascade,
  read boolean not null default false,
  primary key ("userId", "notificationId")
);
create index delivery_notification on delivery ("notificationId");

create table mute (
  "userId" text not null,
  service text not null,
  primary key ("userId", service)
);

create table blob (
  sha256 text not null primary key,
  content bytea not null
);

create table "release" (
  id text not null primary key,
  service text not null,
  number integer not null,
  manifest text not null,
  "createdBy" text not null,
  "createdAt" timestamptz not null,
  files integer not null,
  bytes integer not null,
  live boolean not null,
  unique (service, number)
);
create unique index release_live on "release" (service) where live;

create table "releaseFile" (
  "releaseId" text not null references "release" on delete cascade,
  path text not null,
  sha256 text not null references blob,
  primary key ("releaseId", path)
);
create index release_file_blob on "releaseFile" (sha256);

create table "rateLimit" (
  key text not null primary key,
  count integer not null,
  "resetsAt" timestamptz not null
);

create table presence (
  replica text not null primary key,
  sockets text not null,
  "expiresAt" timestamptz not null
);

create table setting (
  key text not null primary key,
  value text not null
);

-- How processes that share a SQLite file signal each other. It stays empty on PostgreSQL.
create table event (
  id integer primary key,
  message text not null
);
`;
