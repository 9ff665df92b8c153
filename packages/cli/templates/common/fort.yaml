# A fort around this service, to try it as it runs in production: see README.md.
listen: 127.0.0.1:16100
database: ./state
forts:
  local:
    label: Local
    services:
      - name: "my-service"
        url: http://127.0.0.1:16200
        roles: # the first match wins
          - { group: admins, role: admin }
          - { group: everyone, role: user }
