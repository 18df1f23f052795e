#include "app/dialogs/export-dialog.h"

#include "app/common/task.h"
#include "app/toolkit/file-chooser.h"
#include "app/widgets/helpers.h"
#include "export/export.h"
#include "export/raster.h"
#include "export/slide-list.h"

#define PREVIEW_WIDTH 960
#define LONGEST_STEM 60 /* characters of the instance's name in the file's */

/* Each type of export has a radio button with this id in the template. */
typedef struct {
  const char *id;
  MoatsExportFormat format;
  MoatsSlideChoice choice;
} ExportType;

static const ExportType export_types[] = {
  { "steps", MOATS_EXPORT_PDF, MOATS_SLIDES_STEPS },
  { "bookmarks", MOATS_EXPORT_PDF, MOATS_SLIDES_BOOKMARKS },
  { "pdf", MOATS_EXPORT_PDF, MOATS_SLIDES_MOMENT },
  { "svg", MOATS_EXPORT_SVG, MOATS_SLIDES_MOMENT },
  { "png", MOATS_EXPORT_PNG, MOATS_SLIDES_MOMENT },
  { "tikz", MOATS_EXPORT_TIKZ, MOATS_SLIDES_MOMENT },
  { "gif", MOATS_EXPORT_GIF, MOATS_SLIDES_STEPS },
  { "mp4", MOATS_EXPORT_MP4, MOATS_SLIDES_STEPS },
};

struct _MoatsExportDialog {
  AdwWindow parent_instance;
  MoatsExportJob *start; /* from the request; NULL until the dialog is ready */
  GCancellable *painting;
  GCancellable *exporting; /* NULL unless an export is under way */
  char *path;
  gboolean closed;

  GtkWidget *choices, *range_row, *export_button;
  GtkButton *cancel_button;
  GtkPicture *preview;
  GtkSwitch *captions, *dark;
  GtkAdjustment *from, *to;
  GtkSpinButton *from_button, *to_button;
  GtkProgressBar *progress;
  GtkLabel *status;
};

MOATS_DEFINE_WIDGET(MoatsExportDialog, moats_export_dialog, ADW_TYPE_WINDOW)

static void
paint_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  const MoatsExportJob *job = data;
  MoatsSlide slide = moats_export_job_get_slide(job);
  g_autoptr(MoatsSlideMaker) maker = moats_export_job_new_slide_maker(job);
  g_autoptr(MoatsRaster) image = moats_raster_new(job, maker);
  if (cairo_surface_status(image) != CAIRO_STATUS_SUCCESS) {
    g_task_return_pointer(task, NULL, NULL);
    return;
  }
  moats_raster_paint(image, maker, &slide);
  g_autoptr(GBytes) pixels = moats_raster_get_bytes(image);
  GdkTexture *texture = gdk_memory_texture_new(
      cairo_image_surface_get_width(image), cairo_image_surface_get_height(image),
      GDK_MEMORY_DEFAULT, pixels, (gsize)cairo_image_surface_get_stride(image));
  g_task_return_pointer(task, texture, g_object_unref);
}

/* The task's result is a GdkTexture of the request's moment, or NULL if memory ran out. */
static void
paint_texture(GCancellable **running, const MoatsExportJob *job, MoatsTaskDoneFunc done,
              gpointer owner)
{
  moats_task_start(running, paint_in_thread, moats_export_job_copy(job),
                   (GDestroyNotify)moats_export_job_free, done, owner);
}

static GtkCheckButton *
get_button(MoatsExportDialog *self, const char *id)
{
  return GTK_CHECK_BUTTON(
      gtk_widget_get_template_child(GTK_WIDGET(self), MOATS_TYPE_EXPORT_DIALOG, id));
}

static MoatsExportJob
read_job(MoatsExportDialog *self)
{
  MoatsExportJob job = *self->start;
  for (guint i = 0; i < G_N_ELEMENTS(export_types); i++)
    if (gtk_check_button_get_active(get_button(self, export_types[i].id))) {
      job.format = export_types[i].format;
      job.choice = export_types[i].choice;
    }
  if (job.request.view == MOATS_SLIDE_PROOF && job.choice == MOATS_SLIDES_STEPS)
    job.choice = MOATS_SLIDES_STAGES;
  double from = gtk_adjustment_get_value(self->from), to = gtk_adjustment_get_value(self->to);
  job.from = round(fmin(from, to));
  job.to = round(fmax(from, to));
  job.bare = !gtk_switch_get_active(self->captions);
  job.request.dark = gtk_switch_get_active(self->dark);
  return job;
}

static void
show_status(MoatsExportDialog *self, const char *message, gboolean is_error)
{
  gtk_label_set_text(self->status, message);
  moats_set_css_class(self->status, "error", is_error);
}

static void
preview_painted_cb(gpointer object, GTask *task)
{
  g_autoptr(GdkTexture) texture = g_task_propagate_pointer(task, NULL);
  if (texture != NULL)
    gtk_picture_set_paintable(MOATS_EXPORT_DIALOG(object)->preview, GDK_PAINTABLE(texture));
}

/* The preview is the first page or frame. */
static void
choice_changed_cb(MoatsExportDialog *self)
{
  if (self->start == NULL || self->closed)
    return;
  MoatsExportJob job = read_job(self);
  /* An entry that turns insensitive with the keyboard in it goes on blinking, and GTK 4.8 warns. */
  if (job.choice != MOATS_SLIDES_STEPS && gtk_widget_get_focus_child(self->range_row) != NULL)
    gtk_widget_grab_focus(self->export_button);
  gtk_widget_set_sensitive(self->range_row, job.choice == MOATS_SLIDES_STEPS);

  job.to = job.from;
  g_autoptr(GArray) slides = moats_list_slides(&job);
  job.request.algorithm = g_array_index(slides, MoatsSlide, 0).algorithm;
  job.request.position = g_array_index(slides, MoatsSlide, 0).position;
  job.request.stage = moats_stage_at(g_array_index(slides, MoatsSlide, 0).stage_position);
  job.width = PREVIEW_WIDTH;
  paint_texture(&self->painting, &job, preview_painted_cb, self);
}

static void
show_busy_state(MoatsExportDialog *self)
{
  gboolean busy = self->exporting != NULL;
  gtk_button_set_label(self->cancel_button, busy ? "_Cancel" : "_Close");
  gtk_widget_grab_focus(GTK_WIDGET(self->cancel_button));
  gtk_widget_set_sensitive(self->choices, !busy);
  gtk_widget_set_sensitive(self->export_button, !busy);
  gtk_progress_bar_set_fraction(self->progress, 0);
  gtk_widget_set_visible(GTK_WIDGET(self->progress), busy);
}

static void
progress_cb(double share, gpointer data)
{
  MoatsExportDialog *self = data;
  if (!self->closed)
    gtk_progress_bar_set_fraction(self->progress, share);
}

static void
exported_cb(GObject *object, GAsyncResult *result, gpointer data)
{
  g_autoptr(MoatsExportDialog) self = data;
  g_autoptr(GError) error = NULL;
  moats_export_finish(result, &error);
  g_clear_object(&self->exporting);
  g_application_release(g_application_get_default());
  if (self->closed)
    return;

  show_busy_state(self);
  g_autofree char *name = g_filename_display_name(self->path);
  g_autofree char *saved = g_strdup_printf("Saved %s", name);
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    show_status(self, "Cancelled. Nothing was written.", FALSE);
  else
    show_status(self, error != NULL ? error->message : saved, error != NULL);
}

/* Adds a missing extension, unless that gives the name of an existing file: the chooser has not
 * asked about replacing that one. */
static char *
complete_path(const char *path, MoatsExportFormat format)
{
  MoatsExportFormat named;
  if (moats_export_format_from_path(path, &named) && named == format)
    return g_strdup(path);
  g_autofree char *longer = g_strconcat(path, moats_export_format_extension(format), NULL);
  return g_file_test(longer, G_FILE_TEST_EXISTS) ? g_strdup(path) : g_steal_pointer(&longer);
}

static void
start_export(MoatsExportDialog *self, const char *path)
{
  MoatsExportJob job = read_job(self);
  g_free(self->path);
  self->path = complete_path(path, job.format);
  self->exporting = g_cancellable_new();
  /* The application outlives the export, so that a cancelled one can delete its file. */
  g_application_hold(g_application_get_default());
  show_busy_state(self);
  g_autofree char *name = g_filename_display_basename(self->path);
  g_autofree char *message = g_strdup_printf("Writing %s…", name);
  show_status(self, message, FALSE);
  moats_export_async(&job, self->path, self->exporting, progress_cb, exported_cb,
                     g_object_ref(self));
}

static void
file_chosen_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(MoatsExportDialog) self = data;
  g_autoptr(GFile) file = moats_choose_file_finish(result);
  if (file == NULL)
    return;
  if (g_file_peek_path(file) != NULL)
    start_export(self, g_file_peek_path(file));
  else
    show_status(self, "Moats can export only to a folder on this computer.", TRUE);
}

/* "The bad example, k = 6" gives "the-bad-example-k-6.pdf". */
static char *
suggest_name(const MoatsExportJob *job)
{
  g_autofree char *name = g_utf8_make_valid(job->request.runs->instance->name, -1);
  g_auto(GStrv) words = g_str_tokenize_and_fold(name, NULL, NULL);
  g_autofree char *joined = g_strjoinv("-", words);
  g_autofree char *stem = g_utf8_substring(joined, 0, MIN(g_utf8_strlen(joined, -1), LONGEST_STEM));
  return g_strconcat(*stem != '\0' ? stem : "moats", moats_export_format_extension(job->format),
                     NULL);
}

static void
choose_file_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsExportDialog *self = MOATS_EXPORT_DIALOG(widget);
  if (self->exporting != NULL)
    return;
  /* A step may have been typed without Enter. */
  gtk_spin_button_update(self->from_button);
  gtk_spin_button_update(self->to_button);
  MoatsExportJob job = read_job(self);
  g_autofree char *name = suggest_name(&job);
  MoatsFileRequest request = { .title = "Export To", .accept_label = "_Export", .name = name };
  moats_choose_file(GTK_WINDOW(self), &request, file_chosen_cb, g_object_ref(self));
}

static void
cancel_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsExportDialog *self = MOATS_EXPORT_DIALOG(widget);
  if (self->exporting != NULL)
    g_cancellable_cancel(self->exporting);
  else
    gtk_window_close(GTK_WINDOW(self));
}

/* An export holds a reference to the dialog, so cancelling cannot wait for dispose. */
static void
moats_export_dialog_unrealize(GtkWidget *widget)
{
  MoatsExportDialog *self = MOATS_EXPORT_DIALOG(widget);
  self->closed = TRUE;
  g_cancellable_cancel(self->exporting);
  moats_task_cancel(&self->painting);
  GTK_WIDGET_CLASS(moats_export_dialog_parent_class)->unrealize(widget);
  /* GTK 4.8 would keep pointing at a parent that is freed first. */
  gtk_window_set_transient_for(GTK_WINDOW(self), NULL);
}

static void
moats_export_dialog_finalize(GObject *object)
{
  MoatsExportDialog *self = MOATS_EXPORT_DIALOG(object);
  g_clear_pointer(&self->start, moats_export_job_free);

  g_free(self->path);
  G_OBJECT_CLASS(moats_export_dialog_parent_class)->finalize(object);
}

static void
moats_export_dialog_class_init(MoatsExportDialogClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "dialogs/export-dialog");
  G_OBJECT_CLASS(class)->finalize = moats_export_dialog_finalize;
  widget_class->unrealize = moats_export_dialog_unrealize;
  for (guint i = 0; i < G_N_ELEMENTS(export_types); i++)
    gtk_widget_class_bind_template_child_full(widget_class, export_types[i].id, FALSE, 0);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, choices);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, range_row);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, export_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, cancel_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, preview);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, captions);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, dark);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, from);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, to);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, from_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, to_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, progress);
  gtk_widget_class_bind_template_child(widget_class, MoatsExportDialog, status);
  gtk_widget_class_bind_template_callback(widget_class, choice_changed_cb);
  gtk_widget_class_install_action(widget_class, "export.choose-file", NULL, choose_file_cb);
  gtk_widget_class_install_action(widget_class, "export.cancel", NULL, cancel_cb);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "export.cancel", NULL);
}

void
moats_export_dialog_present(GtkWindow *parent, const MoatsExportRequest *request)
{
  MoatsExportDialog *self = g_object_new(MOATS_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  MoatsExportJob job = moats_export_job_for(request, MOATS_EXPORT_PDF);
  gtk_adjustment_set_upper(self->from, job.to);
  gtk_adjustment_set_upper(self->to, job.to);
  gtk_adjustment_set_value(self->to, job.to);
  gtk_switch_set_active(self->dark, request->dark);
  gtk_widget_set_sensitive(GTK_WIDGET(get_button(self, "bookmarks")),
                           request->runs->instance->tour->len > 0 &&
                               request->view != MOATS_SLIDE_PROOF);
  if (request->view == MOATS_SLIDE_PROOF)
    gtk_check_button_set_label(get_button(self, "steps"), "PDF, a page per _stage");
  self->start = moats_export_job_copy(&job);
  choice_changed_cb(self);
  gtk_window_present(GTK_WINDOW(self));
  gtk_widget_grab_focus(self->export_button);
}

static void
copy_painted_cb(gpointer clipboard, GTask *task)
{
  g_autoptr(GdkTexture) texture = g_task_propagate_pointer(task, NULL);
  if (texture != NULL)
    gdk_clipboard_set_texture(GDK_CLIPBOARD(clipboard), texture);
}

void
moats_copy_picture(GtkWidget *widget, const MoatsExportRequest *request)
{
  MoatsExportJob job = moats_export_job_for(request, MOATS_EXPORT_PNG);
  job.bare = TRUE;
  paint_texture(NULL, &job, copy_painted_cb, gtk_widget_get_clipboard(widget));
}
