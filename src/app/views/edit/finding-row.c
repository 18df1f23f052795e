#include "app/views/edit/finding-row.h"

#include "app/widgets/helpers.h"

struct _MoatsFindingRow {
  GtkListBoxRow parent_instance;
  GtkImage *icon;
  GtkLabel *title, *sentence;
  GtkWidget *remedy, *button;
  GtkSpinner *spinner;
};

G_DEFINE_FINAL_TYPE(MoatsFindingRow, moats_finding_row, GTK_TYPE_LIST_BOX_ROW)

static guint repair_signal;

MoatsFindingRow *
moats_finding_row_new(MoatsSeverity severity)
{
  static const struct {
    const char *icon, *style;
  } looks[MOATS_N_SEVERITIES] = {
    { "dialog-error-symbolic", "error" },
    { "dialog-warning-symbolic", "warning" },
    { "dialog-information-symbolic", "accent" },
  };
  MoatsFindingRow *self = g_object_new(MOATS_TYPE_FINDING_ROW, NULL);
  gtk_image_set_from_icon_name(self->icon, looks[severity].icon);
  gtk_widget_add_css_class(GTK_WIDGET(self->icon), looks[severity].style);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 moats_severity_name(severity), -1);
  moats_set_css_class(self->button, "suggested-action", severity == MOATS_SEVERITY_ERROR);
  return self;
}

void
moats_finding_row_show(MoatsFindingRow *self, const MoatsFinding *finding)
{
  gtk_widget_set_visible(GTK_WIDGET(self), finding->title != NULL);
  if (finding->title == NULL)
    return;
  gtk_label_set_label(self->title, finding->title);
  gtk_label_set_label(self->sentence, finding->sentence);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 finding->title, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 finding->sentence, -1);
  gtk_widget_set_visible(self->remedy, finding->repair != MOATS_REPAIR_NONE);
  if (finding->repair == MOATS_REPAIR_NONE)
    return;
  const MoatsRepairText *text = moats_repair_describe(finding->repair);
  gtk_button_set_label(GTK_BUTTON(self->button), text->label);
  gtk_widget_set_tooltip_text(self->button, text->effect);
}

void
moats_finding_row_set_busy(MoatsFindingRow *self, gboolean busy)
{
  gtk_spinner_set_spinning(self->spinner, busy);
}

static void
clicked_cb(MoatsFindingRow *self)
{
  g_signal_emit(self, repair_signal, 0);
}

static void
moats_finding_row_class_init(MoatsFindingRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  repair_signal = moats_signal_new(class, "repair", G_TYPE_NONE);
  moats_class_set_template(widget_class, "views/edit/finding-row");
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, icon);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, sentence);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, remedy);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, button);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, spinner);
  gtk_widget_class_bind_template_callback(widget_class, clicked_cb);
}

static void
moats_finding_row_init(MoatsFindingRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
