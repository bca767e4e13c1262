name: hassfest

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
  # Home Assistant's rules change even while this repository does not.
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  hassfest:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: home-assistant/actions/hassfest@master
