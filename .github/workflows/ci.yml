name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # The project is tested on Debian 12, and the lint results depend on its tools' versions.
    # --init reaps the processes that the tests of cool-diff leave without a parent.
    container:
      image: debian:12
      options: --init
    timeout-minutes: 45
    steps:
      # Without git in the container this unpacks an archive, which the scripts accept.
      - uses: actions/checkout@v4
      - run: .ci/run
