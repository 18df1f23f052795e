#include "app/dialogs/prompt-dialog.h"

#include "app/toolkit/file-chooser.h"
#include "app/widgets/helpers.h"
#include "base/error.h"
#include "formats/format-table.h"

static void
add_filter(const char *label, const char *const *extensions, gpointer filters)
{
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  gtk_file_filter_set_name(filter, label);
  for (gsize i = 0; extensions != NULL && extensions[i] != NULL; i++)
    gtk_file_filter_add_suffix(filter, extensions[i]);
  if (extensions == NULL)
    gtk_file_filter_add_pattern(filter, "*");
  g_list_store_append(filters, filter);
}

static void
file_chosen_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsPrompt *prompt = data;
  g_clear_object(&prompt->file);
  prompt->file = moats_choose_file_finish(result);
  moats_prompt_answer(prompt, prompt->file != NULL ? "accept" : "cancel");
  moats_prompt_unref(prompt);
}

static void
show_chooser(GtkWindow *window, MoatsPrompt *prompt)
{
  gboolean saving = prompt->kind == MOATS_PROMPT_SAVE_FILE;
  g_autoptr(GListStore) filters = g_list_store_new(GTK_TYPE_FILE_FILTER);
  if (saving)
    moats_formats_foreach_save_filter(add_filter, filters);
  else
    moats_formats_foreach_open_filter(add_filter, filters);
  add_filter("All Files", NULL, filters);
  g_autoptr(GFile) folder = prompt->file != NULL ? g_file_get_parent(prompt->file) : NULL;
  MoatsFileRequest request = { .title = saving ? "Save the Instance" : "Open an Instance",
                               .name = saving ? prompt->name : NULL,
                               .folder = folder,
                               .filters = G_LIST_MODEL(filters) };
  moats_choose_file(window, &request, file_chosen_cb, moats_prompt_ref(prompt));
}

static GtkWidget *
get_cost_buttons(MoatsAlert *dialog)
{
  return moats_get_scrolled_child(moats_alert_get_extra_child(dialog));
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
dialog_response_cb(MoatsAlert *dialog, const char *response, MoatsPrompt *prompt)
{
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
  MoatsAlert *dialog = moats_show_dialog(window, dialogs[prompt->kind]);
  if (prompt->heading != NULL)
    g_object_set(dialog, "heading", prompt->heading, NULL);
  if (prompt->body != NULL)
    g_object_set(dialog, "body", prompt->body, NULL);
  if (prompt->kind == MOATS_PROMPT_OVERWRITE && g_str_has_suffix(prompt->name, ".json"))
    moats_alert_set_response_label(dialog, "elsewhere", "Save _Elsewhere…");
  if (prompt->kind == MOATS_PROMPT_COST)
    add_cost_buttons(get_cost_buttons(dialog), prompt->cost_keys);
  g_object_set_data_full(G_OBJECT(dialog), "moats-prompt", moats_prompt_ref(prompt),
                         (GDestroyNotify)moats_prompt_unref);
  g_signal_connect(dialog, "response", G_CALLBACK(dialog_response_cb), prompt);
}
