#include "app/dialogs/toasts.h"

#include <string.h>

#include "app/widgets/helpers.h"

#define LEAST_TOAST_SECONDS 4
#define CHARACTERS_PER_SECOND 12
#define TOAST_COLUMNS 72
#define TOAST_LINES 2
#define NEVER_TRUNCATED 90 /* characters that fit those lines in any window */
#define TOAST_ENTRANCE (700 * G_TIME_SPAN_MILLISECOND)

static GtkWidget *
new_toast_label(const char *text)
{
  int columns = (int)MIN(g_utf8_strlen(text, -1), TOAST_COLUMNS);
  return g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", columns > TOAST_COLUMNS / 2,
                      "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars", columns / 2,
                      "max-width-chars", TOAST_COLUMNS, "xalign", 0.0, "lines", TOAST_LINES,
                      "ellipsize", PANGO_ELLIPSIZE_END, NULL);
}

static void
offer_details(AdwToast *toast, const char *message)
{
  guint n_more = 0;
  for (const char *c = message; *c != '\0'; c++)
    n_more += *c == '\n';
  g_autofree char *label =
      n_more > 0 ? g_strdup_printf("%u More…", n_more)
                 : g_strdup(g_utf8_strlen(message, -1) > NEVER_TRUNCATED ? "More…" : NULL);
  adw_toast_set_button_label(toast, label);
  adw_toast_set_action_name(toast, "win.show-notes");
  /* libadwaita 1.2 leaks a floating target that equals the one before. */
  g_autoptr(GVariant) target = g_variant_ref_sink(g_variant_new_string(message));
  adw_toast_set_action_target_value(toast, target);
}

static void
toast_dismissed_cb(MoatsToasts *self, AdwToast *toast)
{
  if (self->toast == toast)
    g_clear_weak_pointer(&self->toast);
}

static void
write_toast(AdwToast *toast, const char *message)
{
  g_autofree char *text = g_utf8_make_valid(message, -1);
  g_autofree char *first = g_strndup(text, strcspn(text, "\n"));
  adw_toast_set_custom_title(toast, new_toast_label(first));
  adw_toast_set_timeout(toast, MAX(LEAST_TOAST_SECONDS, strlen(first) / CHARACTERS_PER_SECOND));
  offer_details(toast, text);
}

/* A toast that is still sliding in is reused, because dismissing it can crash libadwaita 1.2. */
void
moats_toasts_show(MoatsToasts *self, const char *message)
{
  if (self->toast != NULL && g_get_monotonic_time() - self->time < TOAST_ENTRANCE) {
    write_toast(self->toast, message);
    return;
  }
  if (self->toast != NULL)
    adw_toast_dismiss(self->toast);
  AdwToast *toast = adw_toast_new("");
  write_toast(toast, message);
  g_signal_connect_swapped(toast, "dismissed", G_CALLBACK(toast_dismissed_cb), self);
  g_set_weak_pointer(&self->toast, toast);
  self->time = g_get_monotonic_time();
  adw_toast_overlay_add_toast(self->overlay, toast);
}

void
moats_toasts_clear(MoatsToasts *self)
{
  if (self->toast != NULL)
    g_signal_handlers_disconnect_by_data(self->toast, self);
  g_clear_weak_pointer(&self->toast);
}

void
moats_show_notes(GtkWindow *window, const char *notes)
{
  GtkWidget *scroller = moats_alert_get_extra_child(moats_show_dialog(window, "notes-dialog"));
  gtk_label_set_text(GTK_LABEL(moats_get_scrolled_child(scroller)), notes);
}
