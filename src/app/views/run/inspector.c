#include "app/views/run/inspector.h"

#include "app/widgets/helpers.h"
#include "app/widgets/report-line.h"

struct _MoatsInspector {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsSubject subject; /* of the report on screen */
  GtkWidget *title_holder, *jumps;
  GtkLabel *subject_title;
  GtkScrolledWindow *scroller;
  GtkBox *lines;
};

MOATS_DEFINE_WIDGET(MoatsInspector, moats_inspector, GTK_TYPE_BOX)

static void
take_focus(MoatsInspector *self)
{
  gtk_widget_grab_focus(self->title_holder);
}

static void
show_jumps(MoatsInspector *self, const MoatsReport *report)
{
  GtkWidget *button = gtk_widget_get_first_child(self->jumps);
  for (guint i = 0; button != NULL; i++, button = gtk_widget_get_next_sibling(button)) {
    gtk_widget_set_visible(button, i < report->n_jumps);
    if (i < report->n_jumps)
      gtk_button_set_label(GTK_BUTTON(button), report->jumps[i].label);
  }
  gtk_widget_set_visible(self->jumps, report->n_jumps > 0);
}

static void
changed_cb(MoatsInspector *self)
{
  const MoatsReport *report = moats_inspected_item_get_report(self->session->inspected);
  gtk_widget_set_visible(GTK_WIDGET(self), report != NULL);
  if (report == NULL)
    return;
  moats_show_text(self->subject_title, report->title);
  show_jumps(self, report);
  if (!moats_show_report_lines(self->lines, &g_array_index(report->lines, MoatsLine, 0),
                               report->lines->len))
    take_focus(self);
  if (!moats_subject_equal(self->subject,
                           moats_inspected_item_get_subject(self->session->inspected)))
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
  self->subject = moats_inspected_item_get_subject(self->session->inspected);
}

static void
connect_session(MoatsInspector *self)
{
  moats_connect(self->session->inspected, "changed", changed_cb, self);
  moats_connect(self->session->inspected, "visited", take_focus, self);
}

static void
moats_inspector_class_init(MoatsInspectorClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/run/inspector");
  moats_class_add_session(class, MoatsInspector, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, title_holder);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, subject_title);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, jumps);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, scroller);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, lines);
}
