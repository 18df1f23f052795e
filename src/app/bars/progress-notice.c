#include "app/bars/progress-notice.h"

#include "app/common/task.h"
#include "app/widgets/helpers.h"

#define DELAY_MILLISECONDS 250
#define REFRESH_MILLISECONDS 100

struct _MoatsProgressNotice {
  GtkBox parent_instance;
  MoatsSession *session;
  guint timer;
  GtkLabel *activity;
  GtkProgressBar *activity_bar;
};

MOATS_DEFINE_WIDGET(MoatsProgressNotice, moats_progress_notice, GTK_TYPE_BOX)

static void
refresh_cb(MoatsProgressNotice *self)
{
  static const char *const activities[] = {
    [MOATS_ACTIVITY_READING] = "Reading the file…",
    [MOATS_ACTIVITY_LAYING_OUT] = "Laying out the graph…",
    [MOATS_ACTIVITY_SOLVING] = "Solving…",
  };
  const MoatsProgress *progress = moats_document_get_progress(self->session->document);
  /* Closing the window stops the work without a signal, and the notice may outlive that. */
  if (progress == NULL)
    return;
  double fraction = moats_progress_get_fraction(progress);
  gboolean opening = moats_document_is_opening(self->session->document);
  gtk_label_set_text(self->activity, opening ? activities[moats_progress_get_activity(progress)]
                                             : "Solving the change…");
  if (fraction > 0)
    gtk_progress_bar_set_fraction(self->activity_bar, fraction);
  else
    gtk_progress_bar_pulse(self->activity_bar);
  /* Editing goes on meanwhile, so the notice keeps out of the way. */
  gtk_widget_set_valign(GTK_WIDGET(self), opening ? GTK_ALIGN_CENTER : GTK_ALIGN_START);
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  moats_timer_start(&self->timer, REFRESH_MILLISECONDS, refresh_cb, self);
}

static void
document_changed_cb(MoatsProgressNotice *self)
{
  gboolean busy = moats_document_is_busy(self->session->document);
  if (busy && gtk_widget_get_visible(GTK_WIDGET(self)))
    return;
  g_clear_handle_id(&self->timer, g_source_remove);
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
  if (busy)
    moats_timer_start(&self->timer, DELAY_MILLISECONDS, refresh_cb, self);
}

static void
connect_session(MoatsProgressNotice *self)
{
  moats_connect(self->session->document, "changed", document_changed_cb, self);
}

static void
moats_progress_notice_dispose(GObject *object)
{
  MoatsProgressNotice *self = MOATS_PROGRESS_NOTICE(object);
  g_clear_handle_id(&self->timer, g_source_remove);
  G_OBJECT_CLASS(moats_progress_notice_parent_class)->dispose(object);
}

static void
moats_progress_notice_class_init(MoatsProgressNoticeClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "bars/progress-notice");
  G_OBJECT_CLASS(class)->dispose = moats_progress_notice_dispose;
  moats_class_add_session(class, MoatsProgressNotice, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsProgressNotice, activity);
  gtk_widget_class_bind_template_child(widget_class, MoatsProgressNotice, activity_bar);
}
