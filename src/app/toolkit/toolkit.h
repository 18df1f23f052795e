/* What differs between versions of GTK and libadwaita, and between desktops. Only this folder tests
 * for a version. Templates are written for the newest, and adapted here to an older one. */
#pragma once

#include <adwaita.h>

/* The primary modifier is the one that makes a letter a command. */
#ifdef __APPLE__
#define MOATS_PRIMARY_MASK GDK_META_MASK
#define MOATS_PRIMARY_NAME "Meta"
#define MOATS_PRIMARY_LABEL "⌘"
#else
#define MOATS_PRIMARY_MASK GDK_CONTROL_MASK
#define MOATS_PRIMARY_NAME "Control"
#define MOATS_PRIMARY_LABEL "Ctrl+"
#endif

/* A dialog is inside its window, or else is a window of its own. */
#if ADW_CHECK_VERSION(1, 5, 0)
#define MOATS_DIALOGS_ARE_INSIDE 1
#define MOATS_IS_ABOUT ADW_IS_ABOUT_DIALOG
#define MOATS_IS_ALERT ADW_IS_ALERT_DIALOG
#define moats_alert_get_extra_child adw_alert_dialog_get_extra_child
#define moats_alert_set_response_enabled adw_alert_dialog_set_response_enabled
#define moats_alert_set_response_label adw_alert_dialog_set_response_label
typedef AdwAlertDialog MoatsAlert;
#else
#define MOATS_DIALOGS_ARE_INSIDE 0
#define MOATS_IS_ABOUT ADW_IS_ABOUT_WINDOW
#define MOATS_IS_ALERT ADW_IS_MESSAGE_DIALOG
#define moats_alert_get_extra_child adw_message_dialog_get_extra_child
#define moats_alert_set_response_enabled adw_message_dialog_set_response_enabled
#define moats_alert_set_response_label adw_message_dialog_set_response_label
typedef AdwMessageDialog MoatsAlert;
#endif

#if ADW_CHECK_VERSION(1, 8, 0)
#define MOATS_IS_SHORTCUTS ADW_IS_SHORTCUTS_DIALOG
#else
/* GTK 4.18 deprecates the usual check, half a year before there is a successor. */
#define MOATS_IS_SHORTCUTS(widget) g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkShortcutsWindow")
#endif

#if GTK_CHECK_VERSION(4, 12, 0)
#define MOATS_CAIRO_IS_SLOW_WITH_TEXTURES 0
#define moats_surface_get_scale gdk_surface_get_scale
#define moats_css_provider_load gtk_css_provider_load_from_string
#else
#define MOATS_CAIRO_IS_SLOW_WITH_TEXTURES 1
#define moats_surface_get_scale gdk_surface_get_scale_factor
#define moats_css_provider_load(provider, css) gtk_css_provider_load_from_data(provider, css, -1)
#endif

/* Returns the text of ui/PATH.ui, with this version's classes and this desktop's keys. */
GBytes *moats_load_template(const char *path);
GtkBuilder *moats_build_template(const char *path);

void moats_present_dialog(gpointer dialog, GtkWindow *window);

/* Presents the object "dialog" of ui/dialogs/NAME.ui over a window, and returns it. */
gpointer moats_show_dialog(gpointer window, const char *name);

/* Lists keys over a window. `pages` has labelled submenus of labelled sections, whose items have a
 * label and an "accel". */
void moats_show_shortcuts_dialog(GtkWindow *window, GMenuModel *pages);

/* Turns a window's own keys off while a dialog is inside it. */
void moats_suspend_under_dialogs(AdwApplicationWindow *window, GtkEventController *keys);

/* Call this when a window has been realized. */
void moats_adapt_to_renderer(GtkNative *window);
