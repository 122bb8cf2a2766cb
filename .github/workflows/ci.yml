name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: npm test on the oldest Node
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20, cache: npm }
      - run: npm test

  package:
    name: Unit tests and the npm package on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - run: npm run check:npm
      - if: ${{ !cancelled() }}
        run: node scripts/test.js build unit

  electron:
    name: End-to-end tests in Electron on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - run: npx install-electron
      - run: npx playwright install --with-deps chromium
      # Without a binary there is no such project, so these fail rather than pass in a browser.
      - if: runner.os == 'Linux'
        name: Test under a virtual display
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' npx playwright test --project=electron
      - if: runner.os != 'Linux'
        run: npx playwright test --project=electron
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ matrix.os }}
          path: test-results

  installers:
    name: Installers on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - if: runner.os == 'Linux'
        run: npm run check:app
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          path: out/installers/Muster-*
          if-no-files-found: error
          compression-level: 0
      - if: runner.os == 'Linux'
        name: Install and start it
        run: |
          sudo apt-get update
          sudo apt-get install -y ./out/installers/Muster-*.deb
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' node scripts/check-launch.js /opt/Muster/muster
      - if: runner.os == 'Windows'
        name: Install and start it
        shell: pwsh
        run: |
          $installer = (Get-Item out/installers/Muster-*.exe).FullName
          Start-Process -Wait $installer -ArgumentList '/S', "/D=$env:RUNNER_TEMP\muster"
          node scripts/check-launch.js "$env:RUNNER_TEMP\muster\muster.exe"
      - if: runner.os == 'macOS'
        name: Mount and start it
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/muster" out/installers/Muster-*.dmg
          codesign --verify --deep "$RUNNER_TEMP/muster/Muster.app"
          node scripts/check-launch.js "$RUNNER_TEMP/muster/Muster.app/Contents/MacOS/muster"
