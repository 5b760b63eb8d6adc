name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: write

jobs:
  draft:
    runs-on: ubuntu-latest
    steps:
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  # Each adds its own file to the draft, and no job waits for them all. So a retired runner holds up no other.
  package:
    needs: draft
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, type: deb, arch: x64}
          - {os: macos-latest, type: dmg, arch: arm64}
          - {os: macos-15-intel, type: dmg, arch: x64}
          - {os: windows-latest, type: msi, arch: x64}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with: {persist-credentials: false}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25, cache: maven}
      # An installer's version is numbers only, so it drops a suffix such as -rc1.
      - run: |
          version=${GITHUB_REF_NAME#v}
          mvn --batch-mode -Papp package -Dapp.type=${{ matrix.type }} -Drevision="$version" -Dapp.version="${version%%-*}"
      # jpackage gives both Macs' images the same name.
      - if: matrix.type == 'dmg'
        run: for image in target/app/*.dmg; do mv "$image" "${image%.dmg}-${{ matrix.arch }}.dmg"; done
      - if: matrix.type == 'deb'
        run: cp target/cardioid.jar target/app/
      - run: for package in target/app/*; do bash .ci/try-package "$package"; done
      - run: gh release upload "$GITHUB_REF_NAME" target/app/* --repo "$GITHUB_REPOSITORY" --clobber
        env:
          GH_TOKEN: ${{ github.token }}
