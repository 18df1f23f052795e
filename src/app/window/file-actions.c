/* The actions that bring an instance in, change it as a whole, or take it out. */
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/gallery.h"
#include "app/dialogs/reduction-window.h"
#include "app/state/style.h"
#include "app/window/actions.h"
#include "examples/catalogue.h"
#include "model/generate.h"

static void
new_cb(MoatsActionContext *context)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_instance_set_name(instance, MOATS_UNTITLED);
  instance->has_positions = TRUE;
  moats_files_open_instance(context->files, instance);
}

static void
open_cb(MoatsActionContext *context)
{
  moats_files_choose_and_open(context->files);
}

static void
open_uri_cb(MoatsActionContext *context, const char *uri)
{
  g_autoptr(GFile) file = g_file_new_for_uri(uri);
  moats_files_open(context->files, file);
}

static void
examples_cb(MoatsActionContext *context)
{
  MoatsGallery *gallery = moats_gallery_new(context->window);
  moats_connect(gallery, "chosen", moats_files_open_instance, context->files);
  gtk_window_present(GTK_WINDOW(gallery));
}

static void
save_cb(MoatsActionContext *context, gboolean choose_file)
{
  moats_files_save(context->files, choose_file);
}

static void
change_k(MoatsDocument *document, int change)
{
  if (!moats_document_finish_typing(document))
    return;
  int k = (int)moats_document_get_k(document) + change;
  moats_document_show_bad_example(document,
                                  CLAMP(k, MOATS_BAD_EXAMPLE_MIN_K, MOATS_BAD_EXAMPLE_MAX_SHOWN_K),
                                  &moats_document_get_instance(document)->epsilon);
}

static MoatsExportRequest
describe_view(const MoatsActionContext *context)
{
  MoatsPlayer *player = context->session->player;
  const MoatsViewInterface *traits = moats_view_switcher_get_traits(context->switcher);
  MoatsExportRequest request = {
    .runs = moats_player_get_runs(player),
    .view = MOATS_SLIDE_RUN,
    .bound = moats_player_get_bound(player),
    .algorithm = moats_player_get_run(player)->algorithm,
    .position = moats_player_get_destination(player),
    .camera = moats_canvas_get_camera(moats_view_switcher_get_canvas(context->switcher)),
    .dark = moats_style_is_dark(),
    .grouped = moats_lesson_is_grouping(context->session->lesson),
    .moats_only = context->session->moats_only,
    .unfolded = context->session->unfolded,
  };
  if (traits->describe_export != NULL)
    traits->describe_export(moats_view_switcher_get_view(context->switcher), &request);
  return request;
}

static void
show_export_dialog(gpointer data)
{
  const MoatsActionContext *context = data;
  MoatsExportRequest request = describe_view(context);
  if (moats_player_get_run(context->session->player)->solved)
    moats_export_dialog_present(context->window, &request);
}

static void
export_cb(MoatsActionContext *context)
{
  moats_session_when_solved(context->session, show_export_dialog, context);
}

static void
copy_picture(gpointer data)
{
  const MoatsActionContext *context = data;
  MoatsExportRequest request = describe_view(context);
  moats_copy_picture(GTK_WIDGET(context->window), &request);
  moats_messenger_tell(context->session->messenger, "The picture is copied");
}

static void
copy_picture_cb(MoatsActionContext *context)
{
  moats_session_when_solved(context->session, copy_picture, context);
}

static void
open_reduced(gpointer data, gpointer instance)
{
  const MoatsActionContext *context = data;
  moats_view_switcher_show(context->switcher, "run");
  moats_document_open_instance(context->session->document, instance);
}

static void
reduced_chosen_cb(MoatsActionContext *context, const MoatsInstance *instance)
{
  gtk_window_present(context->window);
  moats_files_when_safe(context->files,
                        (MoatsPendingAction){ open_reduced, context, moats_instance_ref(instance),
                                              (GDestroyNotify)moats_instance_unref });
}

/* The new window closes with this one. It is not transient, since desktops may keep those from full
 * screen. */
static void
show_reduction(MoatsActionContext *context, const MoatsInstance *graph)
{
  GtkWidget *parent = GTK_WIDGET(context->window);
  GtkWindow *window =
      GTK_WINDOW(moats_reduction_window_new(gtk_window_get_application(context->window), graph));
  gtk_window_set_default_size(window, gtk_widget_get_width(parent), gtk_widget_get_height(parent));
  g_signal_connect_swapped(window, "chosen", G_CALLBACK(reduced_chosen_cb), context);
  moats_connect(parent, "unrealize", gtk_window_destroy, window);
  gtk_window_present(window);
}

static void
reduce(gpointer data)
{
  MoatsActionContext *context = data;
  show_reduction(context, moats_document_get_runs(context->session->document)->instance);
}

static void
reduce_cb(MoatsActionContext *context)
{
  moats_session_when_solved(context->session, reduce, context);
}

static void
reduce_example_cb(MoatsActionContext *context)
{
  g_autoptr(MoatsInstance) graph = moats_example_load(moats_catalogue_get_reduction()->id);
  show_reduction(context, graph);
}

void
moats_add_file_actions(MoatsActionContext *context)
{
  GtkWindow *window = context->window;
  MoatsDocument *document = context->session->document;
  moats_add_action(window, "new", new_cb, context);
  moats_add_action(window, "open", open_cb, context);
  moats_add_action_with_parameter(window, "open-uri", "s", open_uri_cb, context);
  moats_add_action(window, "examples", examples_cb, context);
  moats_add_action(window, "cancel", moats_document_cancel, document);
  moats_add_action_with_constant(window, "save", save_cb, context, FALSE);
  moats_add_action_with_constant(window, "save-as", save_cb, context, TRUE);
  moats_add_action(window, "undo", moats_document_undo, document);
  moats_add_action(window, "redo", moats_document_redo, document);
  moats_add_action_with_constant(window, "raise-k", change_k, document, 1);
  moats_add_action_with_constant(window, "lower-k", change_k, document, -1);
  moats_add_action(window, "export", export_cb, context);
  moats_add_action(window, "copy-picture", copy_picture_cb, context);
  moats_add_action(window, "reduce", reduce_cb, context);
  moats_add_action(window, "reduce-example", reduce_example_cb, context);
}
