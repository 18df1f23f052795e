#include "app/diagnosis-list.h"

#include <string.h>

#include "app/finding-row.h"
#include "app/glue.h"
#include "app/scene-area.h"
#include "scene/picture/highlight-layer.h"

struct _MoatsDiagnosisList {
  GtkBox parent_instance;
  MoatsDocument *document;
  MoatsDiagnosis *diagnosis; /* the one shown, which may be of an earlier revision */
  GCancellable *diagnosing, *repairing;
  gboolean is_due;    /* a diagnosis, as soon as the list can be seen */
  guint pointed;      /* a kind of finding, or MOATS_NONE */
  GArray *highlights; /* as last emitted */
  GtkListBox *rows;
  GtkWidget *all_well;
};

G_DEFINE_FINAL_TYPE(MoatsDiagnosisList, moats_diagnosis_list, GTK_TYPE_BOX)

static guint pointed_signal, left_signal;

typedef struct {
  MoatsRepair repair;
  MoatsInstance *instance;
} RepairJob;

static MoatsFindingRow *
row_of(MoatsDiagnosisList *self, guint kind)
{
  return MOATS_FINDING_ROW(gtk_list_box_get_row_at_index(self->rows, (int)kind));
}

static void
stop(GCancellable **work)
{
  g_cancellable_cancel(*work);
  g_clear_object(work);
}

/* Whether the diagnosis numbers as many vertices and arcs as are on the canvas. */
static gboolean
fits_runs(MoatsDiagnosisList *self)
{
  const MoatsInstance *shown = moats_document_get_runs(self->document)->instance;
  return shown->vertices->len == self->diagnosis->instance->vertices->len &&
         shown->arcs->len == self->diagnosis->instance->arcs->len;
}

/* NULL if there is nothing to light. */
static GArray *
make_highlights(MoatsDiagnosisList *self)
{
  if (self->pointed == MOATS_NONE || !fits_runs(self))
    return NULL;
  const MoatsFinding *finding = &self->diagnosis->findings[self->pointed];
  const MoatsTheme *theme = moats_current_theme();
  MoatsColour colour = moats_finding_kind_severity(self->pointed) == MOATS_SEVERITY_ERROR
                           ? theme->danger
                           : theme->notice;
  MoatsColour ring = finding->arcs->len > 0 ? theme->danger : colour; /* unlike the glows */
  g_autoptr(GArray) highlights = moats_highlights_new();
  for (guint i = 0; i < finding->arcs->len; i++)
    moats_highlights_add(highlights, MOATS_PART_ARC, moats_list_get(finding->arcs, i), colour);
  for (guint i = 0; i < finding->vertices->len; i++) {
    guint vertex = moats_list_get(finding->vertices, i);
    gboolean is_far = finding->far_side != NULL && moats_list_has(finding->far_side, vertex);
    moats_highlights_add(highlights, MOATS_PART_VERTEX, vertex, is_far ? theme->ink : ring);
  }
  return highlights->len > 0 ? g_steal_pointer(&highlights) : NULL;
}

static gboolean
highlights_equal(const GArray *a, const GArray *b)
{
  if (a == NULL || b == NULL)
    return a == b;
  return a->len == b->len && memcmp(a->data, b->data, a->len * sizeof(MoatsHighlight)) == 0;
}

static void
update_highlights(MoatsDiagnosisList *self)
{
  g_autoptr(GArray) before = self->highlights;
  self->highlights = make_highlights(self);
  if (!highlights_equal(before, self->highlights))
    g_signal_emit(self, pointed_signal, 0, self->highlights);
}

static void
point_at(MoatsDiagnosisList *self, guint kind)
{
  self->pointed = kind;
  for (guint i = 0; i < MOATS_N_FINDING_KINDS; i++)
    moats_set_css_class(row_of(self, i), "pointed", i == kind);
  update_highlights(self);
}

void
moats_diagnosis_list_stop_pointing(MoatsDiagnosisList *self)
{
  point_at(self, MOATS_NONE);
}

static void
row_activated_cb(MoatsDiagnosisList *self, GtkListBoxRow *row)
{
  guint kind = (guint)gtk_list_box_row_get_index(row);
  point_at(self, kind == self->pointed ? MOATS_NONE : kind);
}

static void
diagnose_in_thread(GTask *task, gpointer source, gpointer instance, GCancellable *cancellable)
{
  g_task_return_pointer(task, moats_diagnosis_new(instance, cancellable, NULL),
                        (GDestroyNotify)moats_diagnosis_free);
}

/* GTK would leave the keyboard in a row that has been hidden. */
static void
rescue_focus(MoatsDiagnosisList *self, GtkWidget *focused_row)
{
  if (focused_row == NULL || gtk_widget_get_visible(focused_row))
    return;
  for (guint kind = 0; kind < MOATS_N_FINDING_KINDS; kind++)
    if (moats_diagnosis_has(self->diagnosis, kind)) {
      gtk_widget_grab_focus(GTK_WIDGET(row_of(self, kind)));
      return;
    }
  g_signal_emit(self, left_signal, 0);
}

static void
diagnosed_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsDiagnosis *diagnosis = g_task_propagate_pointer(G_TASK(result), NULL);
  if (diagnosis == NULL)
    return;
  MoatsDiagnosisList *self = data;
  g_clear_pointer(&self->diagnosis, moats_diagnosis_free);
  self->diagnosis = diagnosis;
  GtkWidget *focused_row = gtk_widget_get_focus_child(GTK_WIDGET(self->rows));
  for (guint kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    moats_finding_row_show(row_of(self, kind), &diagnosis->findings[kind]);
    if (self->repairing == NULL)
      moats_finding_row_set_busy(row_of(self, kind), FALSE);
  }
  gtk_widget_set_visible(self->all_well, moats_diagnosis_is_clean(diagnosis));
  gtk_widget_set_visible(GTK_WIDGET(self->rows), !moats_diagnosis_is_clean(diagnosis));
  gboolean remains = self->pointed != MOATS_NONE && moats_diagnosis_has(diagnosis, self->pointed);
  point_at(self, remains ? self->pointed : MOATS_NONE);
  rescue_focus(self, focused_row);
}

static void
diagnose_if_due(MoatsDiagnosisList *self)
{
  if (!self->is_due || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  self->is_due = FALSE;
  self->diagnosing = g_cancellable_new();
  g_autoptr(GTask) task = g_task_new(NULL, self->diagnosing, diagnosed_cb, self);
  g_task_set_task_data(task, moats_instance_ref(moats_document_get_runs(self->document)->instance),
                       (GDestroyNotify)moats_instance_unref);
  g_task_run_in_thread(task, diagnose_in_thread);
}

static void
revised_cb(MoatsDiagnosisList *self)
{
  update_highlights(self);
  stop(&self->repairing);
  stop(&self->diagnosing);
  self->is_due = TRUE;
  diagnose_if_due(self);
}

static void
replaced_cb(MoatsDiagnosisList *self)
{
  point_at(self, MOATS_NONE);
  gtk_widget_set_visible(self->all_well, FALSE);
  gtk_widget_set_visible(GTK_WIDGET(self->rows), FALSE);
  revised_cb(self);
}

static void
free_repair_job(gpointer data)
{
  RepairJob *job = data;
  moats_instance_unref(job->instance);
  g_free(job);
}

static void
repair_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  RepairJob *job = data;
  g_task_return_pointer(task, moats_repair_apply(job->repair, job->instance, cancellable, NULL),
                        (GDestroyNotify)moats_instance_unref);
}

static void
repaired_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(MoatsInstance) repaired = g_task_propagate_pointer(G_TASK(result), NULL);
  if (repaired == NULL)
    return;
  MoatsDiagnosisList *self = data;
  const RepairJob *job = g_task_get_task_data(G_TASK(result));
  g_clear_object(&self->repairing);
  /* An edit made meanwhile must not be lost. */
  if (job->instance == moats_document_get_instance(self->document))
    moats_document_edit(self->document, repaired, MOATS_CHANGE_WORK);
}

static void
repair_cb(MoatsDiagnosisList *self, MoatsFindingRow *row)
{
  /* A row about an earlier revision offers nothing: a double click must not reverse twice. */
  if (self->repairing != NULL ||
      self->diagnosis->instance != moats_document_get_instance(self->document))
    return;
  RepairJob job = {
    self->diagnosis->findings[gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row))].repair,
    moats_instance_ref(self->diagnosis->instance),
  };
  moats_finding_row_set_busy(row, TRUE);
  self->repairing = g_cancellable_new();
  g_autoptr(GTask) task = g_task_new(NULL, self->repairing, repaired_cb, self);
  g_task_set_task_data(task, g_memdup2(&job, sizeof job), free_repair_job);
  g_task_run_in_thread(task, repair_in_thread);
}

void
moats_diagnosis_list_follow(MoatsDiagnosisList *self, MoatsDocument *document)
{
  self->document = g_object_ref(document);
  moats_follow(document, "replaced", replaced_cb, self);
  moats_follow(document, "revised", revised_cb, self);
  moats_follow(self, "map", diagnose_if_due, self);
  moats_follow(adw_style_manager_get_default(), "notify::dark", update_highlights, self);
  if (moats_document_get_runs(document) != NULL)
    replaced_cb(self);
}

static void
moats_diagnosis_list_dispose(GObject *object)
{
  MoatsDiagnosisList *self = MOATS_DIAGNOSIS_LIST(object);
  stop(&self->diagnosing);
  stop(&self->repairing);
  g_clear_pointer(&self->diagnosis, moats_diagnosis_free);
  g_clear_pointer(&self->highlights, g_array_unref);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(moats_diagnosis_list_parent_class)->dispose(object);
}

static void
moats_diagnosis_list_class_init(MoatsDiagnosisListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = moats_diagnosis_list_dispose;
  pointed_signal = moats_signal_new(class, "pointed", G_TYPE_POINTER);
  left_signal = moats_signal_new(class, "left", G_TYPE_NONE);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              MOATS_RESOURCE_PATH "/diagnosis-list.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsDiagnosisList, rows);
  gtk_widget_class_bind_template_child(widget_class, MoatsDiagnosisList, all_well);
  gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
}

static void
moats_diagnosis_list_init(MoatsDiagnosisList *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->pointed = MOATS_NONE;
  for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    MoatsFindingRow *row = moats_finding_row_new(moats_finding_kind_severity(kind));
    moats_follow(row, "repair", repair_cb, self);
    gtk_list_box_append(self->rows, GTK_WIDGET(row));
  }
}
