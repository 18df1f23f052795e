/* Opening instances: by dialog, drop or gallery, and what the window shows meanwhile and
 * afterwards. */
#include "app/gallery.h"
#include "app/glue.h"
#include "app/room.h"
#include "app/window-private.h"
#include "model/generate.h"
#include "model/lecture.h"

void
moats_window_open_bad_example(MoatsWindow *self)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) instance =
      moats_generate_bad_example(MOATS_BAD_EXAMPLE_DEFAULT_K, &epsilon);
  moats_document_open_instance(self->document, instance);
}

static void
replaced_cb(MoatsWindow *self)
{
  const MoatsRuns *runs = moats_document_get_runs(self->document);
  if (runs->instance->tour->len > 0) {
    g_action_group_change_action_state(G_ACTION_GROUP(self), "view", g_variant_new_string("run"));
    moats_player_set_algorithm(self->player, moats_instance_bookmark(runs->instance, 0)->algorithm);
  }
  moats_player_set_runs(self->player, runs, FALSE);
  moats_canvas_set_camera(moats_window_get_canvas(self), (MoatsCamera){ 0 });
  /* Where there is no run to watch, the editor offers what is missing. */
  const MoatsRun *run = moats_player_get_run(self->player);
  if ((!run->solved && !run->too_long) || moats_instance_count_terminals(runs->instance) == 0)
    g_action_group_change_action_state(G_ACTION_GROUP(self), "view", g_variant_new_string("edit"));
  gtk_widget_set_opacity(self->content, 1);
  moats_window_focus_canvas(self);
}

static void
revised_cb(MoatsWindow *self)
{
  moats_player_set_runs(self->player, moats_document_get_runs(self->document), TRUE);
}

static void
failed_cb(MoatsWindow *self, const char *message)
{
  moats_window_show_error(self, "Could Not Open the File", message);
}

static void
cost_chosen(MoatsWindow *self, const MoatsOrigin *origin)
{
  if (origin != NULL)
    moats_document_open_origin(self->document, origin);
}

static void
cost_unclear_cb(MoatsWindow *self, const MoatsContents *contents)
{
  moats_window_ask_for_cost(self, contents, cost_chosen);
}

static void
show_title(MoatsWindow *self)
{
  g_autofree char *title =
      g_strdup_printf("%s%s – Moats", moats_document_is_modified(self->document) ? "• " : "",
                      moats_document_get_instance(self->document)->name);
  gtk_window_set_title(GTK_WINDOW(self), title);
}

static void
show_file(MoatsWindow *self)
{
  const MoatsOrigin *origin = moats_document_get_origin(self->document);
  gboolean modified = moats_document_is_modified(self->document);
  const char *name = origin != NULL ? origin->name : modified ? "No file" : "";
  g_autofree char *title = g_strconcat(modified ? "• " : "", name, NULL);
  g_autofree char *path = origin != NULL ? g_file_get_parse_name(origin->file) : NULL;
  gtk_label_set_text(self->file_name, title);
  gtk_label_set_text(self->file_state,
                     moats_document_is_file_lost(self->document) ? "Not on disk" : "Unsaved");
  gtk_widget_set_visible(GTK_WIDGET(self->file_state), modified);
  gtk_widget_set_tooltip_text(self->file_title, path);
  moats_instance_bar_set_file_name(self->instance_bar, title);
}

static void
fit_header(MoatsWindow *self)
{
  gtk_widget_set_visible(self->file_title, !moats_room_is(self, "cramped"));
}

/* A window never stays empty. */
static void
state_changed_cb(MoatsWindow *self)
{
  show_file(self);
  if (moats_document_get_instance(self->document) != NULL)
    show_title(self);
  else if (!moats_document_is_busy(self->document))
    moats_window_open_bad_example(self);
}

static void
open_file_now(MoatsWindow *self, gpointer file)
{
  moats_document_open_file(self->document, file);
}

static void
open_file(MoatsWindow *self, GFile *file)
{
  moats_window_when_safe(self, (MoatsSequel){ open_file_now, g_object_ref(file), g_object_unref });
}

static gboolean
drop_cb(MoatsWindow *self, const GValue *value)
{
  open_file(self, g_value_get_object(value));
  return TRUE;
}

static void
open_uri_cb(GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
  open_file(self, file);
}

static void
open_instance_now(MoatsWindow *self, gpointer instance)
{
  moats_document_open_instance(self->document, instance);
}

static void
open_instance(MoatsWindow *self, const MoatsInstance *instance)
{
  moats_window_when_safe(self, (MoatsSequel){ open_instance_now, moats_instance_ref(instance),
                                              (GDestroyNotify)moats_instance_unref });
}

static void
new_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_instance_set_name(instance, MOATS_UNTITLED);
  instance->has_positions = TRUE;
  open_instance(self, instance);
}

static void
examples_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  MoatsGallery *gallery = moats_gallery_new(self);
  moats_follow(gallery, "chosen", open_instance, self);
  gtk_window_present(GTK_WINDOW(gallery));
}

static void
cancel_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_document_cancel(MOATS_WINDOW(self)->document);
}

static void
file_chosen_cb(MoatsWindow *self, int response)
{
  g_autoptr(GFile) file = moats_window_take_chosen_file(self, response);
  if (file != NULL)
    open_file(self, file);
}

static void
open_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  if (self->chooser != NULL)
    return;
  moats_window_choose_file(self, moats_document_get_file(self->document), NULL);
  moats_follow(self->chooser, "response", file_chosen_cb, self);
}

void
moats_window_add_opening(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "new", .activate = new_cb },
    { .name = "open", .activate = open_cb },
    { .name = "open-uri", .activate = open_uri_cb, .parameter_type = "s" },
    { .name = "examples", .activate = examples_cb },
    { .name = "cancel", .activate = cancel_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self->document, "replaced", replaced_cb, self);
  moats_follow(self->document, "revised", revised_cb, self);
  moats_follow(self->document, "failed", failed_cb, self);
  moats_follow(self->document, "cost-unclear", cost_unclear_cb, self);
  moats_follow(self->document, "noted", moats_window_show_toast, self);
  moats_follow(self->document, "state-changed", state_changed_cb, self);
  moats_follow_room(self, G_CALLBACK(fit_header));

  GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
  moats_follow(target, "drop", drop_cb, self);
  gtk_widget_add_controller(self->content, GTK_EVENT_CONTROLLER(target));
}
