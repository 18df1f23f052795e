#include "app/harness.h"

#define ONE_ARC "SECTION Graph\nNodes 2\nA 1 2 1\nEND\nSECTION Terminals\nT 1\nT 2\nEND\n"

static void
test_size(void)
{
  MoatsWindow *window = open_window(NULL);
  gtk_window_set_default_size(GTK_WINDOW(window), 1100, 740);
  wait_until(gtk_widget_get_height(GTK_WIDGET(window)) <= 740);
  int width = gtk_widget_get_width(GTK_WIDGET(window));
  close_window(window);

  window = open_window(NULL);
  g_assert_cmpint(width, <=, 1100);
  g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), ==, width);
  close_window(window);
}

static void
test_recent_files(void)
{
  g_autofree char *older = write_file("a_b.stp", ONE_ARC);
  g_autofree char *newer = write_file("c.stp", ONE_ARC);
  close_window(open_window(newer));
  close_window(open_window(older));
  close_window(open_window(newer));

  MoatsWindow *window = open_window(NULL);
  GMenuModel *menu = G_MENU_MODEL(
      gtk_widget_get_template_child(GTK_WIDGET(window), MOATS_TYPE_WINDOW, "recent_menu"));
  g_assert_cmpint(g_menu_model_get_n_items(menu), ==, 2);
  g_autofree char *label = NULL;
  g_menu_model_get_item_attribute(menu, 1, G_MENU_ATTRIBUTE_LABEL, "s", &label);
  g_assert_true(g_str_has_prefix(label, "a__b.stp"));

  g_autoptr(GVariant) uri =
      g_menu_model_get_item_attribute_value(menu, 1, G_MENU_ATTRIBUTE_TARGET, NULL);
  g_action_group_activate_action(G_ACTION_GROUP(window), "open-uri", uri);
  settle(window);
  g_assert_cmpstr(g_file_peek_path(moats_document_get_file(window_session(window)->document)), ==,
                  older);

  g_action_group_activate_action(G_ACTION_GROUP(window), "forget-recent", NULL);
  wait_until(g_menu_model_get_n_items(menu) == 0);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/memory/size", test_size);
  g_test_add_func("/memory/recent-files", test_recent_files);
  return g_test_run();
}
