#include "app/widgets/report-line.h"

#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "scene/picture/glyphs.h"

struct _MoatsReportLine {
  GtkBox parent_instance;
  MoatsSubject subject;
  MoatsBucketAppearance bucket;
  GtkWidget *plain, *link;
  MoatsSceneArea *bucket_icon;
  GtkLabel *plain_text, *plain_remark, *link_text, *link_remark;
};

MOATS_DEFINE_WIDGET(MoatsReportLine, moats_report_line, GTK_TYPE_BOX)

static void
show_line(MoatsReportLine *self, const MoatsLine *line)
{
  gboolean is_link = line->kind == MOATS_LINE_LINK;
  self->subject = line->subject;
  self->bucket = line->bucket;
  gtk_widget_set_visible(self->link, is_link);
  gtk_widget_set_visible(self->plain, !is_link);
  gtk_widget_set_visible(GTK_WIDGET(self->bucket_icon), line->kind == MOATS_LINE_BUCKET);
  gtk_widget_queue_draw(GTK_WIDGET(self->bucket_icon));
  moats_set_css_class(self, "section", line->kind == MOATS_LINE_HEADING);
  moats_show_text(is_link ? self->link_text : self->plain_text, line->text);
  GtkLabel *remark = is_link ? self->link_remark : self->plain_remark;
  moats_show_text(remark, line->remark);
  gtk_widget_set_visible(GTK_WIDGET(remark), *line->remark != '\0');
  moats_describe(self->link, line->remark);
}

gboolean
moats_show_report_lines(GtkBox *box, const MoatsLine *lines, guint n_lines)
{
  GtkWidget *focused = gtk_widget_get_focus_child(GTK_WIDGET(box)), *next_focus = NULL;
  MoatsSubject wanted = focused != NULL ? MOATS_REPORT_LINE(focused)->subject : MOATS_NO_SUBJECT;
  GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box));
  for (guint i = 0; i < n_lines; i++, child = gtk_widget_get_next_sibling(child)) {
    if (child == NULL) {
      child = g_object_new(MOATS_TYPE_REPORT_LINE, NULL);
      gtk_box_append(box, child);
    }
    gtk_widget_set_visible(child, TRUE);
    show_line(MOATS_REPORT_LINE(child), &lines[i]);
    if (lines[i].kind == MOATS_LINE_LINK && moats_subject_equal(lines[i].subject, wanted) &&
        (next_focus == NULL || child == focused))
      next_focus = child;
  }
  for (; child != NULL; child = gtk_widget_get_next_sibling(child))
    gtk_widget_set_visible(child, FALSE);
  if (next_focus != NULL && next_focus != focused)
    gtk_widget_grab_focus(MOATS_REPORT_LINE(next_focus)->link);
  return focused == NULL || next_focus != NULL;
}

static void
clicked_cb(MoatsReportLine *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.inspect", "(uu)", self->subject.part,
                             self->subject.index);
}

static void
compose_bucket_cb(MoatsReportLine *self, MoatsScene *scene)
{
  moats_draw_bucket(scene, moats_box_centre(moats_scene_area_get_box(self->bucket_icon)),
                    19 * moats_scene_area_get_unit(self->bucket_icon), &self->bucket);
}

static void
moats_report_line_class_init(MoatsReportLineClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "widgets/report-line");
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, plain);
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, bucket_icon);
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, plain_text);
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, plain_remark);
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, link);
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, link_text);
  gtk_widget_class_bind_template_child(widget_class, MoatsReportLine, link_remark);
  gtk_widget_class_bind_template_callback(widget_class, clicked_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_bucket_cb);
}
