#include "app/state/editor.h"

#include "app/common/object.h"
#include "base/error.h"
#include "model/input-limits.h"
#include "model/number-text.h"

/* When an arrow key looks for the nearest vertex, sideways distance is weighted by this. */
#define SIDEWAYS_PENALTY 2.0

struct _MoatsEditor {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsInstance *instance; /* the revision that the selection refers to */
  GArray *vertices, *arcs;
  guint pivot; /* the vertex whose arcs are being cycled through */
  MoatsVertexKind new_kind;
  MoatsInstance *before_group;
  gboolean group_has_revision;
};

G_DEFINE_FINAL_TYPE(MoatsEditor, moats_editor, G_TYPE_OBJECT)

static guint changed_signal;

const MoatsInstance *
moats_editor_get_instance(MoatsEditor *self)
{
  return self->instance;
}

const GArray *
moats_editor_get_selection(MoatsEditor *self, MoatsPart part)
{
  return part == MOATS_PART_VERTEX ? self->vertices : self->arcs;
}

guint
moats_editor_get_last_selected(MoatsEditor *self, MoatsPart part)
{
  const GArray *list = moats_editor_get_selection(self, part);
  return list->len > 0 ? moats_list_get(list, list->len - 1) : MOATS_NONE;
}

static void
clear_selection(MoatsEditor *self)
{
  g_array_set_size(self->vertices, 0);
  g_array_set_size(self->arcs, 0);
  self->pivot = MOATS_NONE;
}

void
moats_editor_toggle(MoatsEditor *self, MoatsSubject subject)
{
  if (subject.part == MOATS_PART_VERTEX || subject.part == MOATS_PART_ARC) {
    GArray *list = subject.part == MOATS_PART_VERTEX ? self->vertices : self->arcs;
    guint place = 0;
    while (place < list->len && moats_list_get(list, place) != subject.index)
      place++;
    if (place < list->len)
      g_array_remove_index(list, place);
    else
      moats_list_add(list, subject.index);
  }
  self->pivot = subject.part == MOATS_PART_VERTEX ? subject.index : self->pivot;
  g_signal_emit(self, changed_signal, 0);
}

void
moats_editor_select(MoatsEditor *self, MoatsSubject subject)
{
  clear_selection(self);
  moats_editor_toggle(self, subject);
}

static MoatsPoint
position_of(MoatsEditor *self, guint vertex)
{
  return moats_instance_vertex(self->instance, vertex)->position;
}

void
moats_editor_select_area(MoatsEditor *self, MoatsBox area)
{
  clear_selection(self);
  for (guint v = 0; v < self->instance->vertices->len; v++)
    if (moats_box_holds(area, position_of(self, v)))
      moats_list_add(self->vertices, v);
  for (guint a = 0; a < self->instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(self->instance, a);
    if (moats_box_holds(area, position_of(self, arc->tail)) &&
        moats_box_holds(area, position_of(self, arc->head)))
      moats_list_add(self->arcs, a);
  }
  g_signal_emit(self, changed_signal, 0);
}

static guint
find_anchor(MoatsEditor *self)
{
  guint vertex = moats_editor_get_last_selected(self, MOATS_PART_VERTEX);
  guint arc = moats_editor_get_last_selected(self, MOATS_PART_ARC);
  if (vertex != MOATS_NONE || arc == MOATS_NONE)
    return vertex;
  return self->pivot != MOATS_NONE ? self->pivot : moats_instance_arc(self->instance, arc)->head;
}

static guint
find_towards(MoatsEditor *self, guint anchor, MoatsPoint direction)
{
  if (anchor == MOATS_NONE)
    return self->instance->root != MOATS_NONE ? self->instance->root : 0;
  guint nearest = anchor;
  double least = INFINITY;
  for (guint v = 0; v < self->instance->vertices->len; v++) {
    MoatsPoint offset = moats_point_step(position_of(self, v), position_of(self, anchor), -1);
    double ahead = offset.x * direction.x + offset.y * direction.y;
    double distance =
        ahead + SIDEWAYS_PENALTY * fabs(offset.x * direction.y - offset.y * direction.x);
    /* Vertices in one place are taken in order, so that each of them can be reached. */
    gboolean is_ahead = ahead > 0 || (distance == 0 && v != anchor &&
                                      (v > anchor) == (direction.x + direction.y > 0));
    if (is_ahead && distance < least) {
      least = distance;
      nearest = v;
    }
  }
  return nearest;
}

void
moats_editor_select_towards(MoatsEditor *self, MoatsPoint direction, gboolean extend)
{
  if (self->instance->vertices->len == 0)
    return;
  MoatsSubject next = { MOATS_PART_VERTEX, find_towards(self, find_anchor(self), direction) };
  if (!extend)
    clear_selection(self);
  else if (moats_list_has(self->vertices, next.index))
    moats_editor_toggle(self, next);
  moats_editor_toggle(self, next);
}

void
moats_editor_select_next_arc(MoatsEditor *self)
{
  guint pivot = find_anchor(self), n_arcs = self->instance->arcs->len;
  guint first =
      self->vertices->len > 0 ? 0 : moats_editor_get_last_selected(self, MOATS_PART_ARC) + 1;
  for (guint i = 0; i < n_arcs; i++) {
    const MoatsArc *arc = moats_instance_arc(self->instance, (first + i) % n_arcs);
    if (pivot == MOATS_NONE || arc->tail == pivot || arc->head == pivot) {
      clear_selection(self);
      self->pivot = pivot;
      moats_editor_toggle(self, (MoatsSubject){ MOATS_PART_ARC, (first + i) % n_arcs });
      return;
    }
  }
}

static void
set_instance(MoatsEditor *self, const MoatsInstance *instance)
{
  MoatsInstance *previous = self->instance;
  self->instance = moats_instance_ref(instance);
  moats_instance_unref(previous);
}

/* Takes the instance. Within an edit group, it replaces the revision that the group has made. */
static void
apply(MoatsEditor *self, MoatsInstance *instance)
{
  gboolean replaces = self->before_group != NULL && self->group_has_revision;
  self->group_has_revision = TRUE;
  set_instance(self, instance);
  if (replaces)
    moats_document_replace_last_edit(self->document, instance);
  else
    moats_document_edit(self->document, instance, MOATS_CHANGE_WORK);
  moats_instance_unref(instance);
  g_signal_emit(self, changed_signal, 0);
}

/* This ends any edit group, so that a drag cannot undo a key that was pressed during it. */
static void
commit(MoatsEditor *self, MoatsInstance *instance)
{
  g_clear_pointer(&self->before_group, moats_instance_unref);
  apply(self, instance);
}

static guint
add_unit_arc(MoatsInstance *instance, guint tail, guint head)
{
  MoatsNumber one = moats_number_whole(1);
  return moats_instance_add_arc(instance, tail, head, &one);
}

void
moats_editor_add_vertex(MoatsEditor *self, MoatsPoint position, guint tail)
{
  MoatsInstance *instance = moats_instance_copy(self->instance);
  guint vertex = moats_edit_add_vertex(
      instance, position, instance->vertices->len == 0 ? MOATS_VERTEX_ROOT : self->new_kind);
  clear_selection(self);
  if (tail != MOATS_NONE)
    moats_list_add(self->arcs, add_unit_arc(instance, tail, vertex));
  moats_list_add(self->vertices, vertex);
  commit(self, instance);
}

void
moats_editor_add_arc(MoatsEditor *self, guint tail, guint head)
{
  MoatsInstance *instance = moats_instance_copy(self->instance);
  clear_selection(self);
  moats_list_add(self->arcs, add_unit_arc(instance, tail, head));
  commit(self, instance);
}

void
moats_editor_set_kind(MoatsEditor *self, MoatsVertexKind kind)
{
  g_autoptr(MoatsInstance) instance = moats_instance_copy(self->instance);
  gboolean changed = FALSE;
  for (guint i = kind == MOATS_VERTEX_ROOT ? self->vertices->len - 1 : 0; i < self->vertices->len;
       i++) {
    changed |= moats_instance_get_kind(instance, moats_list_get(self->vertices, i)) != kind;
    moats_edit_set_kind(instance, moats_list_get(self->vertices, i), kind);
  }
  self->new_kind = kind == MOATS_VERTEX_ROOT ? self->new_kind : kind;
  if (changed)
    commit(self, g_steal_pointer(&instance));
}

void
moats_editor_reverse(MoatsEditor *self)
{
  MoatsInstance *instance = moats_instance_copy(self->instance);
  moats_edit_reverse(instance, self->arcs);
  commit(self, instance);
}

void
moats_editor_delete(MoatsEditor *self)
{
  MoatsInstance *instance = moats_instance_copy(self->instance);
  moats_edit_remove(instance, self->vertices, self->arcs);
  clear_selection(self);
  commit(self, instance);
}

void
moats_editor_begin_group(MoatsEditor *self)
{
  g_clear_pointer(&self->before_group, moats_instance_unref);
  self->before_group = moats_instance_ref(self->instance);
  self->group_has_revision = FALSE;
}

void
moats_editor_cancel_group(MoatsEditor *self)
{
  g_autoptr(MoatsInstance) before = g_steal_pointer(&self->before_group);
  if (before != NULL && self->group_has_revision)
    moats_document_discard_last_edit(self->document);
}

static gboolean
set_costs(MoatsInstance *instance, const GArray *arcs, const char *text, GError **error)
{
  g_auto(MoatsNumber) cost = { 0 };
  g_autoptr(GError) cause = NULL;
  if (!moats_cost_parse(&cost, text, &instance->epsilon, &cause))
    return moats_fail(error, MOATS_ERROR_INVALID, "%s. Try 3, 1/3 or 1+2eps", cause->message);
  for (guint i = 0; i < arcs->len; i++)
    moats_number_set(&moats_instance_arc(instance, moats_list_get(arcs, i))->cost, &cost);
  return TRUE;
}

static gboolean
set_field(MoatsEditor *self, MoatsInstance *instance, MoatsField field, const char *text,
          GError **error)
{
  g_auto(MoatsRational) epsilon = { 0 };
  switch (field) {
  case MOATS_FIELD_NAME:
    return moats_edit_rename(instance, moats_editor_get_last_selected(self, MOATS_PART_VERTEX),
                             text, error);
  case MOATS_FIELD_COST:
    return set_costs(instance, self->arcs, text, error);
  case MOATS_FIELD_EPSILON:
    return moats_epsilon_parse(&epsilon, text, error) &&
           moats_edit_set_epsilon(instance, &epsilon, error);
  default:
    moats_instance_set_name(instance, text[0] != '\0' ? text : MOATS_UNTITLED);
    return TRUE;
  }
}

gboolean
moats_editor_type(MoatsEditor *self, MoatsField field, const char *text, GError **error)
{
  g_return_val_if_fail(self->before_group != NULL, FALSE);
  g_autoptr(MoatsInstance) instance = moats_instance_copy(self->before_group);
  if (!set_field(self, instance, field, text, error))
    return FALSE;
  apply(self, g_steal_pointer(&instance));
  return TRUE;
}

static double
snap_coordinate(double value, double grid)
{
  double snapped = grid >= 1 ? round(value / grid) * grid : round(value / grid) / round(1 / grid);
  return CLAMP(snapped, -MOATS_MAX_COORDINATE, MOATS_MAX_COORDINATE);
}

MoatsPoint
moats_snap(MoatsPoint point, double grid)
{
  return (MoatsPoint){ snap_coordinate(point.x, grid), snap_coordinate(point.y, grid) };
}

void
moats_editor_move(MoatsEditor *self, MoatsPoint shift, double grid)
{
  if (self->before_group == NULL)
    return;
  MoatsInstance *instance = moats_instance_copy(self->before_group);
  for (guint i = 0; i < self->vertices->len; i++) {
    MoatsPoint *position =
        &moats_instance_vertex(instance, moats_list_get(self->vertices, i))->position;
    *position = moats_snap(moats_point_step(*position, shift, 1), grid);
  }
  apply(self, instance);
}

void
moats_editor_nudge_costs(MoatsEditor *self, long notches)
{
  if (self->before_group == NULL)
    return;
  MoatsInstance *instance = moats_instance_copy(self->before_group);
  for (guint i = 0; i < self->arcs->len; i++) {
    guint arc = moats_list_get(self->arcs, i);
    moats_cost_nudge(&moats_instance_arc(instance, arc)->cost,
                     &moats_instance_arc(self->before_group, arc)->cost, &instance->epsilon,
                     notches);
  }
  apply(self, instance);
}

/* After a change from elsewhere, such as an undo, the selection's indices may be out of date. */
static void
document_changed_cb(MoatsEditor *self)
{
  const MoatsInstance *instance = moats_document_get_instance(self->document);
  if (instance == NULL || instance == self->instance)
    return;
  if (instance->vertices->len != self->instance->vertices->len ||
      instance->arcs->len != self->instance->arcs->len)
    clear_selection(self);
  g_clear_pointer(&self->before_group, moats_instance_unref);
  set_instance(self, instance);
  g_signal_emit(self, changed_signal, 0);
}

static void
moats_editor_finalize(GObject *object)
{
  MoatsEditor *self = MOATS_EDITOR(object);
  g_clear_pointer(&self->before_group, moats_instance_unref);
  moats_instance_unref(self->instance);
  g_array_unref(self->vertices);
  g_array_unref(self->arcs);
  G_OBJECT_CLASS(moats_editor_parent_class)->finalize(object);
}

static void
moats_editor_class_init(MoatsEditorClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_editor_finalize;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
}

static void
moats_editor_init(MoatsEditor *self)
{
  self->instance = moats_instance_new();
  self->vertices = moats_list_new();
  self->arcs = moats_list_new();
  self->pivot = MOATS_NONE;
  self->new_kind = MOATS_VERTEX_TERMINAL;
}

MoatsEditor *
moats_editor_new(MoatsDocument *document)
{
  MoatsEditor *self = g_object_new(MOATS_TYPE_EDITOR, NULL);
  self->document = document;
  moats_connect(document, "changed", document_changed_cb, self);
  moats_connect(document, "replaced", document_changed_cb, self);
  return self;
}
