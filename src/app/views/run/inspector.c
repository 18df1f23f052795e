#include "app/views/run/inspector.h"

#include "app/widgets/helpers.h"
#include "app/widgets/report-line.h"

struct _MoatsInspector {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsSubject subject; /* on show */
  GtkWidget *title_holder, *goals;
  GtkLabel *subject_title;
  GtkScrolledWindow *scroller;
  GtkBox *lines;
};

G_DEFINE_FINAL_TYPE(MoatsInspector, moats_inspector, GTK_TYPE_BOX)

static void
take_focus(MoatsInspector *self)
{
  gtk_widget_grab_focus(self->title_holder);
}

static void
show_goals(MoatsInspector *self, const MoatsReport *report)
{
  GtkWidget *button = gtk_widget_get_first_child(self->goals);
  for (guint i = 0; button != NULL; i++, button = gtk_widget_get_next_sibling(button)) {
    gtk_widget_set_visible(button, i < report->n_jumps);
    if (i < report->n_jumps)
      gtk_button_set_label(GTK_BUTTON(button), report->jumps[i].label);
  }
  gtk_widget_set_visible(self->goals, report->n_jumps > 0);
}

static void
changed_cb(MoatsInspector *self)
{
  const MoatsReport *report = moats_inspected_item_get_report(self->session->inspected);
  gtk_widget_set_visible(GTK_WIDGET(self), report != NULL);
  if (report == NULL)
    return;
  moats_show_text(self->subject_title, report->title);
  show_goals(self, report);
  if (!moats_show_report_lines(self->lines, &g_array_index(report->lines, MoatsLine, 0),
                               report->lines->len))
    take_focus(self);
  if (!moats_subject_equal(self->subject,
                           moats_inspected_item_get_subject(self->session->inspected)))
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
  self->subject = moats_inspected_item_get_subject(self->session->inspected);
}

static void
moats_inspector_constructed(GObject *object)
{
  MoatsInspector *self = MOATS_INSPECTOR(object);
  G_OBJECT_CLASS(moats_inspector_parent_class)->constructed(object);
  moats_connect(self->session->inspected, "changed", changed_cb, self);
  moats_connect(self->session->inspected, "visited", take_focus, self);
}

static void
moats_inspector_class_init(MoatsInspectorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->constructed = moats_inspector_constructed;
  moats_class_add_session(class, MoatsInspector);
  moats_class_set_template(widget_class, "views/run/inspector");
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, title_holder);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, subject_title);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, goals);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, scroller);
  gtk_widget_class_bind_template_child(widget_class, MoatsInspector, lines);
}

static void
moats_inspector_init(MoatsInspector *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
