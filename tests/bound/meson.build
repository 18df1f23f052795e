bound_checks = static_library('bound-checks', 'hard.c', dependencies: support_dep)

bound_tests = {
  'search': {'needs': [bound_dep, formats_dep, interruption_dep], 'with': []},
  'pictures': {'needs': [formats_dep, scene_dep], 'with': [scene_checks]},
  'command': {'needs': [], 'with': [cli_checks]},
}

foreach name, parts : bound_tests
  test('bound-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: parts['with'] + bound_checks,
      dependencies: parts['needs'] + support_dep,
    ),
    depends: name == 'command' ? cli_driver : [],
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

test('window-bound', with_display,
  args: [
    '1400x900',
    executable('test-card', 'test-card.c',
      link_with: [harness, bound_checks],
      dependencies: [app_dep, interruption_dep, support_dep],
    ),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 120,
)
