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
        modes-and-pictures:
          files: ["**/web/internal/mode/**", "**/web/internal/picture/**", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/a-h/templ
            - dsmw/solver
            - dsmw/web/internal/draw
            - dsmw/web/internal/failure
            - dsmw/web/internal/say
            - dsmw/web/internal/stage
            - dsmw/web/internal/widget
            - dsmw/web/internal/work
        catalog:
          files: ["$all", "!**/web/internal/catalog/catalog.go"]
          deny:
            - pkg: dsmw/web/internal/mode
              desc: only the catalog imports a mode
            - pkg: dsmw/web/internal/picture
              desc: only the catalog imports a picture
        app:
          files: ["**/web/internal/**", "!**/internal/app/**", "!**/internal/site/**", "!**/internal/pagetest/**", "!$test"]
          deny:
            - pkg: dsmw/web/internal/app
              desc: the app joins the features, and none depends on it
            - pkg: dsmw/web/internal/catalog
              desc: only the app reads the catalog
        test-page:
          files: ["!$test"]
          deny:
            - pkg: dsmw/web/internal/pagetest
              desc: it is for tests
  exclusions:
    generated: strict
    presets:
      - std-error-handling
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
