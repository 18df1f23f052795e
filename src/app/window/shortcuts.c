#include "app/window/shortcuts.h"

#include "app/toolkit/toolkit.h"
#include "app/window/view-table.h"

static void
add_view_keys(GMenu *group)
{
  for (guint i = 0; moats_views[i].name != NULL; i++) {
    g_autofree char *key = g_strdup_printf("<" MOATS_PRIMARY_NAME ">%u", i + 1);
    g_autoptr(GMenuItem) item = g_menu_item_new(moats_views[i].label, NULL);
    g_menu_item_set_attribute(item, "accel", "s", key);
    g_menu_append_item(group, item);
  }
}

static void
rotate_to(GMenu *pages, gconstpointer first)
{
  for (int i = 0; i < g_menu_model_get_n_items(G_MENU_MODEL(pages)); i++) {
    g_autoptr(GMenuItem) item = g_menu_item_new_from_model(G_MENU_MODEL(pages), 0);
    g_autoptr(GMenuModel) page = g_menu_item_get_link(item, G_MENU_LINK_SUBMENU);
    if (page == first)
      return;
    g_menu_remove(pages, 0);
    g_menu_append_item(pages, item);
  }
}

void
moats_show_shortcuts(GtkWindow *window, const char *first_page)
{
  g_autoptr(GtkBuilder) builder = moats_build_template("window/shortcuts");
  GMenu *pages = G_MENU(gtk_builder_get_object(builder, "pages"));
  add_view_keys(G_MENU(gtk_builder_get_object(builder, "views")));
  rotate_to(pages, gtk_builder_get_object(builder, first_page));
  moats_show_shortcuts_dialog(window, G_MENU_MODEL(pages));
}
