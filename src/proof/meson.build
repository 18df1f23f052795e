proof_needs = [engine_dep]

proof_dep = declare_dependency(
  link_with: static_library('moats-proof',
    'auxiliary.c',
    'components.c',
    'contraction.c',
    'counts.c',
    'doubt.c',
    'minor.c',
    'pairs.c',
    'paste.c',
    'proof.c',
    'shortest-tree.c',
    'survey.c',
    'tokens.c',
    'tree.c',
    dependencies: proof_needs,
  ),
  dependencies: proof_needs,
)
