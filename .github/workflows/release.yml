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
          - {os: ubuntu-latest, type: deb}
          - {os: macos-latest, type: dmg}
          - {os: windows-latest, type: msi}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - shell: bash
        run: mvn --batch-mode -Papp package -Dapp.type=${{ matrix.type }}
      - if: matrix.type == 'deb'
        run: cp target/cardioid.jar target/app/
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.type }}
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
