#include "app/dialogs/prompt-dialog.h"

#include "app/widgets/helpers.h"
#include "base/error.h"
#include "formats/format-table.h"

/* The window holds its file chooser under this key, because GTK does not. */
#define CHOOSER_KEY "moats-chooser"

static void
connect_response(gpointer dialog, GCallback handler, MoatsPrompt *prompt)
{
  g_object_set_data_full(dialog, "moats-prompt", moats_prompt_ref(prompt),
                         (GDestroyNotify)moats_prompt_unref);
  g_signal_connect(dialog, "response", handler, prompt);
}

static void
add_filter(const char *label, const char *const *extensions, gpointer chooser)
{
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  gtk_file_filter_set_name(filter, label);
  for (gsize i = 0; extensions != NULL && extensions[i] != NULL; i++)
    gtk_file_filter_add_suffix(filter, extensions[i]);
  if (extensions == NULL)
    gtk_file_filter_add_pattern(filter, "*");
  gtk_file_chooser_add_filter(chooser, filter);
}

static void
chooser_response_cb(GtkNativeDialog *dialog, int response, MoatsPrompt *prompt)
{
  g_autoptr(GObject) chooser =
      g_object_steal_data(G_OBJECT(gtk_native_dialog_get_transient_for(dialog)), CHOOSER_KEY);
  g_clear_object(&prompt->file);
  if (response == GTK_RESPONSE_ACCEPT)
    prompt->file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
  moats_prompt_answer(prompt, prompt->file != NULL ? "accept" : "cancel");
}

static void
drop_chooser(GObject *window)
{
  g_object_set_data(window, CHOOSER_KEY, NULL);
}

/* A portal's chooser takes a moment to appear, and Open may be asked for again meanwhile. */
static void
show_chooser(GtkWindow *window, MoatsPrompt *prompt)
{
  gboolean saving = prompt->kind == MOATS_PROMPT_SAVE_FILE;
  if (!saving && g_object_get_data(G_OBJECT(window), CHOOSER_KEY) != NULL)
    return;
  GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
      saving ? "Save the Instance" : "Open an Instance", window,
      saving ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL));
  g_object_set_data_full(G_OBJECT(window), CHOOSER_KEY, chooser, g_object_unref);
  g_signal_connect_object(window, "unrealize", G_CALLBACK(drop_chooser), chooser,
                          G_CONNECT_DEFAULT);
  if (saving)
    moats_formats_foreach_save_filter(add_filter, chooser);
  else
    moats_formats_foreach_open_filter(add_filter, chooser);
  add_filter("All Files", NULL, chooser);
  g_autoptr(GFile) folder = prompt->file != NULL ? g_file_get_parent(prompt->file) : NULL;
  if (folder != NULL)
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
  if (saving)
    gtk_file_chooser_set_current_name(chooser, prompt->name);
  connect_response(chooser, G_CALLBACK(chooser_response_cb), prompt);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static GtkWidget *
get_cost_buttons(AdwMessageDialog *dialog)
{
  return moats_get_scrolled_child(adw_message_dialog_get_extra_child(dialog));
}

/* There is a button for each key, and a last one for unit costs. */
static void
add_cost_buttons(GtkWidget *box, const GPtrArray *keys)
{
  for (guint i = 0; i <= keys->len; i++) {
    g_autofree char *label =
        i < keys->len ? moats_excerpt(keys->pdata[i]) : g_strdup("Every cost is 1");
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "group",
                                gtk_widget_get_first_child(box), "active", i == 0, NULL));
  }
  gtk_widget_grab_focus(gtk_widget_get_first_child(box));
}

static const char *
read_cost_key(GtkWidget *box, const GPtrArray *keys)
{
  GtkWidget *button = gtk_widget_get_first_child(box);
  for (guint i = 0; i < keys->len; i++, button = gtk_widget_get_next_sibling(button))
    if (gtk_check_button_get_active(GTK_CHECK_BUTTON(button)))
      return keys->pdata[i];
  return NULL;
}

static void
dialog_response_cb(AdwMessageDialog *dialog, const char *response, MoatsPrompt *prompt)
{
  /* This answer may free the window, and GTK 4.8 would keep pointing at it. */
  if (prompt->kind == MOATS_PROMPT_UNSAVED)
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
  if (prompt->kind == MOATS_PROMPT_COST)
    prompt->cost_key = read_cost_key(get_cost_buttons(dialog), prompt->cost_keys);
  moats_prompt_answer(prompt, response);
}

void
moats_show_prompt(GtkWindow *window, MoatsPrompt *prompt)
{
  static const char *const dialogs[] = {
    [MOATS_PROMPT_ERROR] = "error-dialog",         [MOATS_PROMPT_UNSAVED] = "unsaved-dialog",
    [MOATS_PROMPT_OVERWRITE] = "overwrite-dialog", [MOATS_PROMPT_RELOAD] = "reload-dialog",
    [MOATS_PROMPT_RECOVERY] = "recovery-dialog",   [MOATS_PROMPT_COST] = "cost-dialog",
  };
  if (prompt->kind == MOATS_PROMPT_OPEN_FILE || prompt->kind == MOATS_PROMPT_SAVE_FILE) {
    show_chooser(window, prompt);
    return;
  }
  AdwMessageDialog *dialog = moats_show_dialog(window, dialogs[prompt->kind]);
  if (prompt->heading != NULL)
    adw_message_dialog_set_heading(dialog, prompt->heading);
  if (prompt->body != NULL)
    adw_message_dialog_set_body(dialog, prompt->body);
  if (prompt->kind == MOATS_PROMPT_OVERWRITE && g_str_has_suffix(prompt->name, ".json"))
    adw_message_dialog_set_response_label(dialog, "elsewhere", "Save _Elsewhere…");
  if (prompt->kind == MOATS_PROMPT_COST)
    add_cost_buttons(get_cost_buttons(dialog), prompt->cost_keys);
  connect_response(dialog, G_CALLBACK(dialog_response_cb), prompt);
}
