version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly

  - package-ecosystem: pip
    directory: /
    schedule:
      interval: monthly
    groups:
      python:
        patterns: ["*"]
    # These follow the supported releases of Home Assistant, which are chosen by hand.
    ignore:
      - dependency-name: home-assistant-frontend
      - dependency-name: homeassistant
      - dependency-name: httpx
      - dependency-name: pytest-homeassistant-custom-component

  - package-ecosystem: npm
    directory: /card
    schedule:
      interval: monthly
    groups:
      card:
        patterns: ["*"]
