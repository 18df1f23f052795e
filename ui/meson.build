ui_resources = import('gnome').compile_resources('ui-resources', 'ui.gresource.xml', c_name: 'moats_ui')
