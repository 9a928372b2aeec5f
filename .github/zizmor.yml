rules:
  unpinned-uses:
    config:
      policies:
        "*": ref-pin
  # It asks for `uses: $/`, which actionlint does not know yet.
  self-repository:
    disable: true
