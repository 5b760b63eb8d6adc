name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          - {os: ubuntu-latest, type: deb, arch: x64}
          - {os: macos-latest, type: dmg, arch: arm64}
          - {os: macos-15-intel, type: dmg, arch: x64}
          - {os: windows-latest, type: msi, arch: x64}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      # An installer's version is numbers only, so it drops a suffix such as -rc1.
      - shell: bash
        run: |
          version=${GITHUB_REF_NAME#v}
          mvn --batch-mode -Papp package -Dapp.type=${{ matrix.type }} -Drevision="$version" -Dapp.version="${version%%-*}"
      # jpackage gives both Macs' images the same name.
      - if: matrix.type == 'dmg'
        run: for image in target/app/*.dmg; do mv "$image" "${image%.dmg}-${{ matrix.arch }}.dmg"; done
      - if: matrix.type == 'deb'
        run: cp target/cardioid.jar target/app/
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.type }}-${{ matrix.arch }}
          path: target/app/*

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: {path: files, merge-multiple: true}
      - run: gh release create "$GITHUB_REF_NAME" files/* --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
