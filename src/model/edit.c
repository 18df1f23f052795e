#include "model/edit.h"

#include <string.h>

#include "base/error.h"
#include "model/input-limits.h"

#define MOST_PLACES (sizeof(long) >= 8 ? 15 : 9) /* so that the power of ten fits */

MoatsVertexKind
moats_instance_get_kind(const MoatsInstance *self, guint vertex)
{
  if (vertex == self->root)
    return MOATS_VERTEX_ROOT;
  return moats_instance_is_terminal(self, vertex) ? MOATS_VERTEX_TERMINAL : MOATS_VERTEX_STEINER;
}

void
moats_edit_set_kind(MoatsInstance *self, guint vertex, MoatsVertexKind kind)
{
  if (kind == MOATS_VERTEX_ROOT && self->root != MOATS_NONE)
    moats_instance_vertex(self, self->root)->terminal = TRUE;
  if (kind == MOATS_VERTEX_ROOT || vertex == self->root)
    self->root = kind == MOATS_VERTEX_ROOT ? vertex : MOATS_NONE;
  moats_instance_vertex(self, vertex)->terminal = kind == MOATS_VERTEX_TERMINAL;
}

static char *
find_free_name(const MoatsInstance *self, MoatsVertexKind kind)
{
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < self->vertices->len; v++)
    g_hash_table_add(taken, moats_instance_vertex(self, v)->id);
  for (guint number = kind == MOATS_VERTEX_ROOT ? 0 : 1;; number++) {
    g_autofree char *name =
        g_strdup_printf("%c%.0u", kind == MOATS_VERTEX_ROOT ? 'r' : 'v', number);
    if (!g_hash_table_contains(taken, name))
      return g_steal_pointer(&name);
  }
}

guint
moats_edit_add_vertex(MoatsInstance *self, MoatsPoint position, MoatsVertexKind kind)
{
  g_autofree char *name = find_free_name(self, kind);
  guint vertex = moats_instance_add_vertex(self, name, FALSE);
  moats_instance_vertex(self, vertex)->position = position;
  moats_edit_set_kind(self, vertex, kind);
  return vertex;
}

gboolean
moats_edit_rename(MoatsInstance *self, guint vertex, const char *name, GError **error)
{
  g_autofree char *id = g_strstrip(g_strdup(name));
  guint holder = moats_instance_find_vertex(self, id);
  if (id[0] == '\0')
    return moats_fail(error, MOATS_ERROR_INVALID, "a vertex needs a name");
  if (strlen(id) > MOATS_MAX_NAME_BYTES)
    return moats_fail(error, MOATS_ERROR_INVALID, "a name has at most %u bytes",
                      MOATS_MAX_NAME_BYTES);
  if (holder != MOATS_NONE && holder != vertex) {
    g_autofree char *excerpt = moats_excerpt(id);
    return moats_fail(error, MOATS_ERROR_INVALID, "another vertex is called “%s”", excerpt);
  }
  g_ref_string_release(moats_instance_vertex(self, vertex)->id);
  moats_instance_vertex(self, vertex)->id = g_ref_string_new(id);
  return TRUE;
}

/* Returns an array of `length` numbers: MOATS_NONE for the removed items, and 0 for the others. */
static guint *
mark_removed(guint length, const GArray *removed)
{
  guint *numbers = g_new0(guint, length + 1);
  for (guint i = 0; removed != NULL && i < removed->len; i++)
    numbers[moats_list_get(removed, i)] = MOATS_NONE;
  return numbers;
}

/* Removes the marked items, and gives each of the others its new number. */
static void
compact(GArray *items, guint *numbers)
{
  gsize size = g_array_get_element_size(items);
  g_autofree char *held = g_malloc(size);
  guint n_kept = 0;
  for (guint i = 0; i < items->len; i++) {
    if (numbers[i] == MOATS_NONE)
      continue;
    /* Items are swapped, not overwritten, so that the array frees exactly the removed ones. */
    memcpy(held, items->data + n_kept * size, size);
    memmove(items->data + n_kept * size, items->data + i * size, size);
    memcpy(items->data + i * size, held, size);
    numbers[i] = n_kept++;
  }
  g_array_set_size(items, n_kept);
}

static void
renumber_choices(MoatsInstance *self, const guint *arc_numbers, guint n_arcs)
{
  for (guint i = self->choices->len; i-- > 0;) {
    MoatsChoice *choice = &g_array_index(self->choices, MoatsChoice, i);
    choice->arc = choice->arc < n_arcs ? arc_numbers[choice->arc] : MOATS_NONE;
    if (choice->arc == MOATS_NONE)
      g_array_remove_index(self->choices, i);
  }
}

void
moats_edit_remove(MoatsInstance *self, const GArray *vertices, const GArray *arcs)
{
  guint n_arcs = self->arcs->len;
  g_autofree guint *vertex_numbers = mark_removed(self->vertices->len, vertices);
  g_autofree guint *arc_numbers = mark_removed(n_arcs, arcs);
  compact(self->vertices, vertex_numbers);
  if (self->root != MOATS_NONE)
    self->root = vertex_numbers[self->root];
  for (guint a = 0; a < n_arcs; a++) {
    MoatsArc *arc = moats_instance_arc(self, a);
    arc->tail = vertex_numbers[arc->tail];
    arc->head = vertex_numbers[arc->head];
    if (arc->tail == MOATS_NONE || arc->head == MOATS_NONE)
      arc_numbers[a] = MOATS_NONE;
  }
  compact(self->arcs, arc_numbers);
  renumber_choices(self, arc_numbers, n_arcs);
}

void
moats_edit_reverse(MoatsInstance *self, const GArray *arcs)
{
  for (guint i = 0; i < (arcs != NULL ? arcs : self->arcs)->len; i++) {
    MoatsArc *arc = moats_instance_arc(self, arcs != NULL ? moats_list_get(arcs, i) : i);
    guint tail = arc->tail;
    arc->tail = arc->head;
    arc->head = tail;
  }
}

gboolean
moats_edit_set_epsilon(MoatsInstance *self, const MoatsRational *epsilon, GError **error)
{
  g_auto(MoatsRational) constant = { 0 };
  for (guint a = 0; a < self->arcs->len; a++) {
    MoatsNumber *cost = &moats_instance_arc(self, a)->cost;
    moats_number_get_constant(cost, &self->epsilon, &constant);
    moats_rational_multiply(&cost->value, &cost->epsilons, epsilon);
    moats_rational_add(&cost->value, &cost->value, &constant);
    if (moats_rational_sign(&cost->value) < 0)
      return moats_fail(error, MOATS_ERROR_INVALID, "with that ε a cost would be negative");
  }
  moats_rational_set(&self->epsilon, epsilon);
  return TRUE;
}

/* Returns the place value of the second digit of `size`, but at least 1 for a whole number. */
static MoatsRational
find_notch(const MoatsRational *size)
{
  double value = moats_rational_to_double(size);
  double places = value > 0 ? floor(log10(value)) - 1 : 0;
  places = CLAMP(places, value == floor(value) ? 0 : -MOST_PLACES, MOST_PLACES);
  long power = lround(pow(10, fabs(places)));
  return places >= 0 ? moats_rational_small(power, 1) : moats_rational_small(1, power);
}

void
moats_cost_nudge(MoatsNumber *result, const MoatsNumber *cost, const MoatsRational *epsilon,
                 long notches)
{
  g_auto(MoatsRational) constant = { 0 };
  g_auto(MoatsNumber) notch = { 0 };
  moats_number_get_constant(cost, epsilon, &constant);
  if (moats_rational_sign(&constant) == 0 && moats_number_has_epsilon(cost)) {
    notch.epsilons = find_notch(&cost->epsilons);
    moats_rational_multiply(&notch.value, &notch.epsilons, epsilon);
  } else {
    notch.value = find_notch(&constant);
  }
  moats_number_set(result, cost);
  moats_number_add_multiple(result, &notch, notches);
  if (moats_rational_sign(&result->value) < 0)
    moats_number_clear(result);
}

guint
moats_edit_count_moved(const MoatsInstance *before, const MoatsInstance *after)
{
  if (before->vertices->len != after->vertices->len)
    return 0;
  guint count = 0;
  for (guint v = 0; v < after->vertices->len; v++)
    count += moats_point_distance(moats_instance_vertex(before, v)->position,
                                  moats_instance_vertex(after, v)->position) > 0;
  return count;
}
