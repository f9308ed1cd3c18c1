version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    depguard:
      rules:
        browser:
          deny:
            - pkg: syscall/js
              desc: use safejs, which returns errors where syscall/js panics
        layers:
          files: ["**/solver/**"]
          deny:
            - pkg: dsmw/web
              desc: imports point from wasm to web to solver
  exclusions:
    generated: strict
    presets:
      - std-error-handling
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
