/* The dialog is built from text, which is the only way before GTK 4.14 and serves both kinds. */
#include "app/toolkit/toolkit.h"

/* libadwaita's dialog has no pages, but scrolls. */
#if ADW_CHECK_VERSION(1, 8, 0)
#define DIALOG "<object class='AdwShortcutsDialog' id='dialog'>"
#define PAGE ""
#define GROUP "<object class='AdwShortcutsSection'>"
#define ITEM "<object class='AdwShortcutsItem'>"
#else
#define DIALOG                                                                                     \
  "<object class='GtkShortcutsWindow' id='dialog'><property name='modal'>true</property>"          \
  "<property name='title'>Keyboard Shortcuts</property>"
#define PAGE "<object class='GtkShortcutsSection'><property name='max-height'>11</property>"
#define GROUP "<object class='GtkShortcutsGroup'>"
#define ITEM "<object class='GtkShortcutsShortcut'>"
#endif

#define END_CHILD "</object></child>"

static void
append_property(GString *xml, const char *name, GMenuModel *menu, int item, const char *attribute)
{
  g_autofree char *value = NULL;
  g_menu_model_get_item_attribute(menu, item, attribute, "s", &value);
  g_autofree char *line = g_markup_printf_escaped("<property name='%s'>%s</property>", name, value);
  g_string_append(xml, line);
}

static void
start_child(GString *xml, const char *object, GMenuModel *menu, int item)
{
  g_string_append(g_string_append(xml, "<child>"), object);
  append_property(xml, "title", menu, item, "label");
}

static void
append_groups(GString *xml, GMenuModel *groups)
{
  for (int group = 0; group < g_menu_model_get_n_items(groups); group++) {
    start_child(xml, GROUP, groups, group);
    g_autoptr(GMenuModel) items = g_menu_model_get_item_link(groups, group, G_MENU_LINK_SECTION);
    for (int item = 0; item < g_menu_model_get_n_items(items); item++) {
      start_child(xml, ITEM, items, item);
      append_property(xml, "accelerator", items, item, "accel");
      g_string_append(xml, END_CHILD);
    }
    g_string_append(xml, END_CHILD);
  }
}

void
moats_show_shortcuts_dialog(GtkWindow *window, GMenuModel *pages)
{
  g_autoptr(GString) xml = g_string_new("<interface>" DIALOG);
  for (int page = 0; page < g_menu_model_get_n_items(pages); page++) {
    g_autoptr(GMenuModel) groups = g_menu_model_get_item_link(pages, page, G_MENU_LINK_SUBMENU);
    if (PAGE[0] != '\0') {
      start_child(xml, PAGE, pages, page);
      append_property(xml, "section-name", pages, page, "label");
    }
    append_groups(xml, groups);
    if (PAGE[0] != '\0')
      g_string_append(xml, END_CHILD);
  }
  g_string_append(xml, "</object></interface>");
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml->str, (gssize)xml->len);
  moats_present_dialog(gtk_builder_get_object(builder, "dialog"), window);
}
