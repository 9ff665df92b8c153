# Two forts behind a TLS proxy, on PostgreSQL so that any number of replicas can share this file.
# It reads DATABASE_URL and OIDC_SECRET from the environment. Give every replica the same WORKFORT_SECRET too.
listen: 127.0.0.1:16100
metrics_listen: 127.0.0.1:16101
public_url: https://portal.example.com
database: ${DATABASE_URL}
trusted_proxies: [127.0.0.1]

x-staff-roles: &staff-roles
  - { group: admins, role: admin }
  - { group: staff, role: user }

forts:
  staff:
    label: Staff
    audit_retention: 365d
    auth:
      session_ttl: 8h
      passwords: false
      oidc:
        issuer: https://id.example.com
        client_id: workfort
        client_secret: ${OIDC_SECRET}
        groups_claim: groups
    services:
      - name: orders
        url: http://10.0.0.11:8080
        category: Sales
        max_body: 20MB
        roles: *staff-roles
      # An existing server-rendered app, shown in a frame.
      - name: wiki
        label: Wiki
        url: http://10.0.0.12:8000
        ui: frame
        health_path: /healthz
        roles: *staff-roles
      # An API for scripts and other services, with no page.
      - name: exports
        url: http://10.0.0.13:8080/v2
        ui: none
        timeout: 2m
        roles:
          - { group: finance, role: user }
      # No backend: its team ships it with `workfort publish`.
      - name: handbook
        label: Handbook
        route: /handbook

  # Its own origin keeps this fort's scripts away from the sessions of the one above.
  partners:
    label: Partners
    host: partners.example.com
    services:
      - name: catalog
        url: http://10.0.1.11:8080
        stage: beta
