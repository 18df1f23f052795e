#include "app/views/edit/finding-row.h"

#include "app/widgets/helpers.h"

struct _MoatsFindingRow {
  GtkListBoxRow parent_instance;
  GtkImage *icon;
  GtkLabel *title, *sentence;
  GtkWidget *repair_box, *button;
  GtkSpinner *spinner;
};

MOATS_DEFINE_WIDGET(MoatsFindingRow, moats_finding_row, GTK_TYPE_LIST_BOX_ROW)

MoatsFindingRow *
moats_finding_row_new(MoatsFindingKind kind)
{
  static const struct {
    const char *icon, *style;
  } styles[MOATS_N_SEVERITIES] = {
    { "dialog-error-symbolic", "error" },
    { "dialog-warning-symbolic", "warning" },
    { "dialog-information-symbolic", "accent" },
  };
  MoatsSeverity severity = moats_finding_kind_severity(kind);
  MoatsFindingRow *self = g_object_new(MOATS_TYPE_FINDING_ROW, NULL);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(self->button), "u", kind);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), "diagnosis.repair");
  gtk_image_set_from_icon_name(self->icon, styles[severity].icon);
  gtk_widget_add_css_class(GTK_WIDGET(self->icon), styles[severity].style);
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
  gtk_widget_set_visible(self->repair_box, finding->repair != MOATS_REPAIR_NONE);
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
moats_finding_row_class_init(MoatsFindingRowClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/edit/finding-row");
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, icon);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, sentence);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, repair_box);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, button);
  gtk_widget_class_bind_template_child(widget_class, MoatsFindingRow, spinner);
}
