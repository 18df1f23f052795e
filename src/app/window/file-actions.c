/* The actions that bring an instance in, change it as a whole, or take it out. */
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/gallery.h"
#include "app/dialogs/reduction-window.h"
#include "app/state/style.h"
#include "app/window/actions.h"
#include "examples/catalogue.h"
#include "model/generate.h"

static MoatsFiles *
files_of(const MoatsActionContext *context)
{
  return context->files;
}

static void
new_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_instance_set_name(instance, MOATS_UNTITLED);
  instance->has_positions = TRUE;
  moats_files_open_instance(files_of(context), instance);
}

static void
open_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_files_choose_and_open(files_of(context));
}

static void
open_uri_cb(GSimpleAction *action, GVariant *uri, gpointer context)
{
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
  moats_files_open(files_of(context), file);
}

static void
examples_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  MoatsGallery *gallery = moats_gallery_new(((MoatsActionContext *)context)->window);
  moats_connect(gallery, "chosen", moats_files_open_instance, files_of(context));
  gtk_window_present(GTK_WINDOW(gallery));
}

static void
cancel_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_document_cancel(session_of(context)->document);
}

static void
save_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_files_save(files_of(context), FALSE);
}

static void
save_as_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_files_save(files_of(context), TRUE);
}

static void
undo_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_document_undo(session_of(context)->document);
}

static void
redo_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_document_redo(session_of(context)->document);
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

static void
raise_k_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  change_k(session_of(context)->document, 1);
}

static void
lower_k_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  change_k(session_of(context)->document, -1);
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
export_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_session_when_solved(session_of(context), show_export_dialog, context);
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
copy_picture_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_session_when_solved(session_of(context), copy_picture, context);
}

static void
open_reduced(gpointer context, gpointer instance)
{
  moats_view_switcher_show(switcher_of(context), "run");
  moats_document_open_instance(session_of(context)->document, instance);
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
reduce(gpointer context)
{
  show_reduction(context, moats_document_get_runs(session_of(context)->document)->instance);
}

static void
reduce_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_session_when_solved(session_of(context), reduce, context);
}

static void
reduce_example_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  g_autoptr(MoatsInstance) graph = moats_example_load(moats_catalogue_get_reduction()->id);
  show_reduction(context, graph);
}

void
moats_add_file_actions(MoatsActionContext *context)
{
  static const GActionEntry entries[] = {
    { .name = "new", .activate = new_cb },
    { .name = "open", .activate = open_cb },
    { .name = "open-uri", .activate = open_uri_cb, .parameter_type = "s" },
    { .name = "examples", .activate = examples_cb },
    { .name = "cancel", .activate = cancel_cb },
    { .name = "save", .activate = save_cb },
    { .name = "save-as", .activate = save_as_cb },
    { .name = "undo", .activate = undo_cb },
    { .name = "redo", .activate = redo_cb },
    { .name = "raise-k", .activate = raise_k_cb },
    { .name = "lower-k", .activate = lower_k_cb },
    { .name = "export", .activate = export_cb },
    { .name = "copy-picture", .activate = copy_picture_cb },
    { .name = "reduce", .activate = reduce_cb },
    { .name = "reduce-example", .activate = reduce_example_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(context->window), entries, G_N_ELEMENTS(entries),
                                  context);
}
