# What a Linux machine cannot show by itself: real Electron on three systems, the installers, Oracle and SQL Server.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # A test that needs a tool which the runner lacks is skipped with its name. .ci/run is where none may be.
  SQUIRE_TEST_SKIPS: allowed

jobs:
  desktop:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            commands: release/win-unpacked/resources/bin
            suffix: .exe
          - os: macos-latest
            commands: release/mac-arm64/Squire.app/Contents/Resources/bin
          - os: ubuntu-latest
            commands: release/linux-unpacked/resources/bin
            display: xvfb-run --auto-servernum
    defaults:
      run:
        shell: bash
    env:
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      WITH_DISPLAY: ${{ matrix.display }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - name: Install the tests' tools
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends fonts-dejavu-core fonts-droid-fallback fonts-liberation \
            ghostscript odbc-postgresql poppler-utils qpdf unixodbc xvfb zbar-tools
          # Ubuntu gives Chromium's sandbox only to programs that have an AppArmor profile.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Install
        id: install
        run: |
          npm ci
          node node_modules/electron/install.js
      - name: Test
        run: $WITH_DISPLAY npm test
      # A failed test must not hide whether the packages work.
      - name: Package
        id: package
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: |
          npm run package -- --publish=never
          npm run package:cli
      - name: Self-test the packaged application
        if: ${{ !cancelled() && steps.package.outcome == 'success' }}
        run: $WITH_DISPLAY "${{ matrix.commands }}/sqrw${{ matrix.suffix }}" --self-test
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.package.outcome == 'success' }}
        with:
          name: squire-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.tar.gz
            release/*.zip

  servers:
    name: Oracle and SQL Server
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The passwords guard nothing: the containers last for one job, and only that job can reach them.
    services:
      oracle:
        image: gvenzl/oracle-free:23-slim-faststart
        env:
          ORACLE_PASSWORD: Contract_suite_1
          APP_USER: squire
          APP_USER_PASSWORD: Contract_suite_1
        ports: ['1521:1521']
        options: --health-cmd healthcheck.sh --health-interval 10s --health-timeout 5s --health-retries 30
      sql-server:
        image: mcr.microsoft.com/mssql/server:2022-latest
        env:
          ACCEPT_EULA: 'Y'
          MSSQL_SA_PASSWORD: Contract_suite_1
        ports: ['1433:1433']
        options: >-
          --health-cmd "/opt/mssql-tools18/bin/sqlcmd -C -U sa -P Contract_suite_1 -Q 'select 1'"
          --health-interval 10s --health-timeout 5s --health-retries 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Run the adapters' contract suite
        env:
          SQUIRE_TEST_ORACLE: squire/Contract_suite_1@localhost:1521/FREEPDB1
          SQUIRE_TEST_SQL_SERVER: mssql://sa:Contract_suite_1@localhost:1433/tempdb?trustServerCertificate=true
        run: npm test -- test/engine/databases/oracle.test.ts test/engine/databases/sql-server.test.ts
