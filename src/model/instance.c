#include "model/instance.h"

#define DEFAULT_EPSILON moats_rational_small(1, 100)

static char *
share_string(char *string)
{
  return string != NULL ? g_ref_string_acquire(string) : NULL;
}

static void
clear_vertex(gpointer data)
{
  MoatsVertex *vertex = data;
  g_clear_pointer(&vertex->id, g_ref_string_release);
  g_clear_pointer(&vertex->extra, g_ref_string_release);
}

static void
clear_arc(gpointer data)
{
  MoatsArc *arc = data;
  moats_number_clear(&arc->cost);
  g_clear_pointer(&arc->extra, g_ref_string_release);
}

static void
clear_bookmark(gpointer data)
{
  g_clear_pointer(&((MoatsBookmark *)data)->caption, g_ref_string_release);
}

static void
clear_instance(gpointer data)
{
  MoatsInstance *self = data;
  g_free(self->name);
  g_free(self->graph_extra);
  g_free(self->file_extra);
  moats_rational_clear(&self->epsilon);
  g_array_unref(self->vertices);
  g_array_unref(self->arcs);
  g_array_unref(self->choices);
  g_array_unref(self->tour);
}

MoatsInstance *
moats_instance_new(void)
{
  MoatsInstance *self = g_atomic_rc_box_new0(MoatsInstance);
  self->name = g_strdup("");
  self->epsilon = DEFAULT_EPSILON;
  self->root = MOATS_NONE;
  self->vertices = g_array_new(FALSE, TRUE, sizeof(MoatsVertex));
  self->arcs = g_array_new(FALSE, TRUE, sizeof(MoatsArc));
  g_array_set_clear_func(self->vertices, clear_vertex);
  g_array_set_clear_func(self->arcs, clear_arc);
  self->choices = g_array_new(FALSE, TRUE, sizeof(MoatsChoice));
  self->tour = g_array_new(FALSE, TRUE, sizeof(MoatsBookmark));
  g_array_set_clear_func(self->tour, clear_bookmark);
  return self;
}

MoatsInstance *
moats_instance_copy(const MoatsInstance *self)
{
  MoatsInstance *copy = moats_instance_new();
  moats_instance_set_name(copy, self->name);
  moats_rational_set(&copy->epsilon, &self->epsilon);
  copy->root = self->root;
  copy->has_positions = self->has_positions;
  copy->graph_extra = g_strdup(self->graph_extra);
  copy->file_extra = g_strdup(self->file_extra);

  for (guint v = 0; v < self->vertices->len; v++) {
    MoatsVertex vertex = *moats_instance_vertex(self, v);
    vertex.id = share_string(vertex.id);
    vertex.extra = share_string(vertex.extra);
    g_array_append_val(copy->vertices, vertex);
  }
  for (guint a = 0; a < self->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(self, a);
    moats_instance_add_arc(copy, arc->tail, arc->head, &arc->cost);
    moats_instance_arc(copy, a)->extra = share_string(arc->extra);
  }
  g_array_append_vals(copy->choices, self->choices->data, self->choices->len);
  for (guint i = 0; i < self->tour->len; i++) {
    MoatsBookmark bookmark = g_array_index(self->tour, MoatsBookmark, i);
    bookmark.caption = share_string(bookmark.caption);
    g_array_append_val(copy->tour, bookmark);
  }
  return copy;
}

MoatsInstance *
moats_instance_ref(const MoatsInstance *self)
{
  return g_atomic_rc_box_acquire((MoatsInstance *)self);
}

void
moats_instance_unref(MoatsInstance *self)
{
  g_atomic_rc_box_release_full(self, clear_instance);
}

guint
moats_instance_add_vertex(MoatsInstance *self, const char *id, gboolean terminal)
{
  MoatsVertex vertex = { .id = g_ref_string_new(id), .terminal = terminal };
  g_array_append_val(self->vertices, vertex);
  return self->vertices->len - 1;
}

guint
moats_instance_add_arc(MoatsInstance *self, guint tail, guint head, const MoatsNumber *cost)
{
  MoatsArc arc = { .tail = tail, .head = head };
  moats_number_set(&arc.cost, cost);
  g_array_append_val(self->arcs, arc);
  return self->arcs->len - 1;
}

void
moats_instance_set_name(MoatsInstance *self, const char *name)
{
  char *copy = g_strdup(name);
  g_free(self->name);
  self->name = copy;
}

void
moats_instance_set_root(MoatsInstance *self, guint vertex)
{
  self->root = vertex;
  moats_instance_vertex(self, vertex)->terminal = FALSE;
}

guint
moats_instance_find_vertex(const MoatsInstance *self, const char *id)
{
  for (guint v = 0; v < self->vertices->len; v++)
    if (g_str_equal(moats_instance_vertex(self, v)->id, id))
      return v;
  return MOATS_NONE;
}

guint
moats_instance_count_terminals(const MoatsInstance *self)
{
  guint count = 0;
  for (guint v = 0; v < self->vertices->len; v++)
    count += moats_instance_is_terminal(self, v) ? 1 : 0;
  return count;
}

gboolean
moats_instance_uses_epsilon(const MoatsInstance *self)
{
  for (guint a = 0; a < self->arcs->len; a++)
    if (moats_number_has_epsilon(&moats_instance_arc(self, a)->cost))
      return TRUE;
  return FALSE;
}

gboolean
moats_instance_has_own_epsilon(const MoatsInstance *self)
{
  MoatsRational usual = DEFAULT_EPSILON;
  return moats_rational_compare(&self->epsilon, &usual) != 0 || moats_instance_uses_epsilon(self);
}
